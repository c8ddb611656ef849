package dev.eciton.ant.bridge.internal.definition;

import dev.eciton.ant.bridge.internal.runtime.BridgedBuild;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Kind;
import java.util.function.Supplier;
import org.apache.tools.ant.AntTypeDefinition;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelper;
import org.jspecify.annotations.Nullable;

/** A class that a build has defined, with a task such as {@code taskdef} or from Ant code. */
public final class DeclaredDefinition extends AntDefinition {
    private final AntTypeDefinition antType;
    private final @Nullable ClassSpace classes;
    private final Class<?> type;
    private final Class<?> exposedType;

    public DeclaredDefinition(
            Supplier<Interpreter> interpreter,
            Project project,
            AntTypeDefinition antType,
            Kind kind,
            @Nullable ClassSpace classes) {
        super(
                interpreter,
                ProjectHelper.extractUriFromComponentName(antType.getName()),
                ProjectHelper.extractNameFromComponentName(antType.getName()),
                kind);
        this.antType = antType;
        this.classes = classes;
        this.type = ClassTypeDefinition.typeOf(antType);
        this.exposedType = antType.getExposedClass(project);
    }

    /** For a definition that Ant code has made. */
    public static Definition of(Supplier<Interpreter> interpreter, Project project, AntTypeDefinition antType) {
        ClassTypeDefinition.typeOf(antType);
        Kind kind = org.apache.tools.ant.Task.class.isAssignableFrom(antType.getExposedClass(project))
                ? Kind.TASK
                : Kind.TYPE;
        return new DeclaredDefinition(
                interpreter, project, antType, antType.isRestrict() ? Kind.COMPONENT : kind, null);
    }

    @Override
    public Class<?> type() {
        return type;
    }

    @Override
    public Class<?> exposedType() {
        return exposedType;
    }

    @Override
    public AntTypeDefinition antType(BridgedBuild build) {
        return antType;
    }

    @Override
    public ClassSpace classes(BridgedBuild build) {
        return classes == null ? build.classes() : classes;
    }
}
