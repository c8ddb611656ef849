package dev.eciton.ant.bridge.internal;

import dev.eciton.ant.bridge.internal.convert.Converter;
import dev.eciton.ant.bridge.internal.convert.Input;
import dev.eciton.ant.bridge.internal.definition.AntDefinition;
import dev.eciton.ant.bridge.internal.definition.ClassTypeDefinition;
import dev.eciton.ant.bridge.internal.definition.DeclaredDefinition;
import dev.eciton.ant.bridge.internal.definition.Diagnosis;
import dev.eciton.ant.bridge.internal.definition.Interpreter;
import dev.eciton.ant.bridge.internal.definition.Shapes;
import dev.eciton.ant.bridge.internal.definition.StockDefinitions;
import dev.eciton.ant.bridge.internal.project.AntListener;
import dev.eciton.ant.bridge.internal.project.DefinedElement;
import dev.eciton.ant.bridge.internal.project.SharedProject;
import dev.eciton.ant.bridge.internal.runtime.BridgedBuild;
import dev.eciton.api.BuildException;
import dev.eciton.api.BuildListener;
import dev.eciton.api.BuildLogger;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.InputHandler;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.api.library.Bridge;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.Kind;
import dev.eciton.api.library.Shape;
import java.util.Optional;

/** Does what the engine asks of the bridge, with the project that Ant's code sees. */
final class ProjectInterpreter implements Interpreter {
    private final StockDefinitions stock;

    ProjectInterpreter(StockDefinitions stock) {
        this.stock = stock;
    }

    @Override
    public Task newTask(AntDefinition definition, Element element, Project project) {
        return new BridgedTask(definition, element, SharedProject.of(stock, project));
    }

    @Override
    public boolean canActAs(AntDefinition definition, Class<?> role) {
        try {
            return Converter.canActAs(definition.exposedType(), role);
        } catch (BuildException e) {
            return false; // an optional class whose library is absent
        }
    }

    @Override
    public Object interpret(AntDefinition definition, Element element, Class<?> role, Project nativeProject) {
        SharedProject project = SharedProject.of(stock, nativeProject);
        Task current = nativeProject.getCurrentTask();
        DefinedElement defined =
                new DefinedElement(definition, element, project, current == null ? null : current.getOwningTarget());
        return defined.run(() -> project.converter().as(defined.configured(), role));
    }

    @Override
    public Optional<String> refusal(AntDefinition definition, Element element, Project project) {
        try {
            return SharedProject.of(stock, project)
                    .check()
                    .fault(definition, element)
                    .map(BuildException::getMessage);
        } catch (NoClassDefFoundError e) {
            return Optional.of(Diagnosis.missingClass(element, e));
        }
    }

    @Override
    public Optional<Shape> shape(AntDefinition definition, Project nativeProject) {
        SharedProject project = SharedProject.of(stock, nativeProject);
        try {
            Class<?> type = ClassTypeDefinition.typeOf(definition.antType(project.build()));
            return Optional.of(Shapes.of(
                    type, project, nativeProject.getBuild().getOption("check").isEmpty()));
        } catch (NoClassDefFoundError e) {
            return Optional.of(
                    Shapes.unknown("Needs the class " + Diagnosis.className(e) + ", from a library on -lib."));
        }
    }

    Definition define(Bridge.Request request, Project nativeProject) {
        SharedProject project = SharedProject.of(stock, nativeProject);
        BridgedBuild build = project.build();
        build.hiddenByLib(request.type(), request.classes())
                .ifPresent(warning -> nativeProject.log(warning, Project.MSG_WARN));
        Class<?> type = build.withLibrariesOf(request.type(), request.classes());
        ClassTypeDefinition antType =
                new ClassTypeDefinition(request.namespace(), request.name(), request.kind(), type);
        if (request.adapter() != null) {
            antType.setAdapterClass(load(request.adapter(), request.classes()));
            antType.setAdaptToClass(null);
        }
        if (request.adaptTo() != null) {
            antType.setAdaptToClass(load(request.adaptTo(), request.classes()));
        }
        return project.call(type, () -> {
            antType.checkClass(project);
            return new DeclaredDefinition(stock.interpreter(), project, antType, request.kind(), request.classes());
        });
    }

    private static Class<?> load(String name, ClassSpace classes) {
        try {
            return classes.loadClass(name);
        } catch (ClassNotFoundException e) {
            throw new BuildException("There is no class " + name + " to adapt with or to", e)
                    .withHint(Diagnosis.searched(classes));
        }
    }

    void introduce(Object bean, Project project) {
        SharedProject.of(stock, project).setProjectReference(bean);
    }

    <T> Optional<T> instantiate(Class<?> type, Class<T> role, Project nativeProject) {
        boolean listens =
                (role == BuildListener.class && org.apache.tools.ant.BuildListener.class.isAssignableFrom(type))
                        || (role == BuildLogger.class && org.apache.tools.ant.BuildLogger.class.isAssignableFrom(type));
        boolean answers =
                role == InputHandler.class && org.apache.tools.ant.input.InputHandler.class.isAssignableFrom(type);
        if (!listens && !answers && !Converter.canActAs(type, role)) {
            return Optional.empty();
        }
        SharedProject project = SharedProject.of(stock, nativeProject);
        nativeProject.log("The class " + type.getName() + " runs on the Ant bridge", Project.MSG_VERBOSE);
        return Optional.of(role.cast(project.call(type, () -> {
            Object made = new ClassTypeDefinition("", type.getName(), Kind.TYPE, type).create(project);
            if (listens) {
                return AntListener.of((org.apache.tools.ant.BuildListener) made, stock);
            }
            return answers
                    ? Input.forEciton((org.apache.tools.ant.input.InputHandler) made, project)
                    : project.converter().as(made, role);
        })));
    }
}
