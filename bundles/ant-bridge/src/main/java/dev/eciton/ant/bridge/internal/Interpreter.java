package dev.eciton.ant.bridge.internal;

import dev.eciton.ant.bridge.internal.convert.Crossing;
import dev.eciton.api.BuildException;
import dev.eciton.api.BuildListener;
import dev.eciton.api.BuildLogger;
import dev.eciton.api.InputHandler;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.Kind;
import dev.eciton.api.library.Shape;
import java.util.Optional;

/** The work behind an {@link AntDefinition}, kept apart so that listing definitions loads none of Ant's classes. */
final class Interpreter {
    private Interpreter() {}

    static Task newTask(AntDefinition definition, Element element, Project project) {
        return new BridgedTask(definition, element, SharedProject.of(definition.bridge(), project));
    }

    static boolean canActAs(AntDefinition definition, Class<?> role) {
        try {
            return Crossing.canActAs(definition.exposedType(), role);
        } catch (BuildException e) {
            return false; // an optional class whose library is absent
        }
    }

    static Object interpret(AntDefinition definition, Element element, Class<?> role, Project nativeProject) {
        SharedProject project = SharedProject.of(definition.bridge(), nativeProject);
        Task current = nativeProject.getCurrentTask();
        DefinedElement defined =
                new DefinedElement(definition, element, project, current == null ? null : current.getOwningTarget());
        return defined.run(() -> project.crossing().as(defined.configured(), role));
    }

    static Optional<String> refusal(AntDefinition definition, Element element, Project nativeProject) {
        SharedProject project = SharedProject.of(definition.bridge(), nativeProject);
        try {
            return new ElementCheck(project).fault(definition, element).map(BuildException::getMessage);
        } catch (NoClassDefFoundError e) {
            return Optional.of(Diagnosis.missingClass(element, e));
        }
    }

    static Optional<Shape> shape(AntDefinition definition, Project nativeProject) {
        SharedProject project = SharedProject.of(definition.bridge(), nativeProject);
        try {
            return Optional.of(Shapes.of(Recipe.typeOf(definition.recipe(project.build())), project));
        } catch (NoClassDefFoundError e) {
            return Optional.of(
                    Shapes.unknown("Needs the class " + Diagnosis.className(e) + ", from a library on -lib."));
        }
    }

    static void introduce(AntBridge bridge, Object bean, Project project) {
        SharedProject.of(bridge, project).setProjectReference(bean);
    }

    static <T> Optional<T> instantiate(AntBridge bridge, Class<?> type, Class<T> role, Project nativeProject) {
        boolean listens =
                (role == BuildListener.class && org.apache.tools.ant.BuildListener.class.isAssignableFrom(type))
                        || (role == BuildLogger.class && org.apache.tools.ant.BuildLogger.class.isAssignableFrom(type));
        boolean answers =
                role == InputHandler.class && org.apache.tools.ant.input.InputHandler.class.isAssignableFrom(type);
        if (!listens && !answers && !Crossing.canActAs(type, role)) {
            return Optional.empty();
        }
        SharedProject project = SharedProject.of(bridge, nativeProject);
        return Optional.of(role.cast(project.call(type, () -> {
            Object made = new Recipe("", type.getName(), Kind.TYPE, type).create(project);
            if (listens) {
                return AntListener.of((org.apache.tools.ant.BuildListener) made, bridge);
            }
            return answers
                    ? Input.forEciton((org.apache.tools.ant.input.InputHandler) made, project)
                    : project.crossing().as(made, role);
        })));
    }
}
