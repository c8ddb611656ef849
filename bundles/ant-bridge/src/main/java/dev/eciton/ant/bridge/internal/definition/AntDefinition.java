package dev.eciton.ant.bridge.internal.definition;

import dev.eciton.ant.bridge.internal.runtime.BridgedBuild;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.ElementDefinition;
import dev.eciton.api.library.Kind;
import dev.eciton.api.library.Shape;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.tools.ant.AntTypeDefinition;

/** A definition whose element is handed whole to Ant's configuration code. */
public abstract class AntDefinition implements ElementDefinition {
    private final Supplier<Interpreter> interpreter;
    private final String namespace;
    private final String name;
    private final Kind kind;

    AntDefinition(Supplier<Interpreter> interpreter, String namespace, String name, Kind kind) {
        this.interpreter = interpreter;
        this.namespace = namespace;
        this.name = name;
        this.kind = kind;
    }

    /** How Ant makes an instance, in one build. */
    public abstract AntTypeDefinition antType(BridgedBuild build);

    /** Where the class and what it needs are looked for. */
    public abstract ClassSpace classes(BridgedBuild build);

    /** The class of what a parent receives, which is an adapter's if there is one. */
    public Class<?> exposedType() {
        return type();
    }

    @Override
    public final String namespace() {
        return namespace;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final Kind kind() {
        return kind;
    }

    @Override
    public final Optional<String> refusal(Element element, Project project) {
        return interpreter.get().refusal(this, element, project);
    }

    @Override
    public final boolean canActAs(Class<?> role) {
        return interpreter.get().canActAs(this, role);
    }

    @Override
    public final Task newTask(Element element, Project project) {
        return interpreter.get().newTask(this, element, project);
    }

    @Override
    public final Object interpret(Element element, Class<?> role, Project project) {
        return interpreter.get().interpret(this, element, role, project);
    }

    @Override
    public final Optional<Shape> shape(Project project) {
        return interpreter.get().shape(this, project);
    }
}
