package dev.eciton.engine.internal.project;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Where a project's {@code ${name}} gets its value: evaluators, references, then the property table. */
final class PropertyValues implements Function<String, @Nullable Object> {
    private static final String TO_STRING = "toString:";
    private static final String REFERENCE = "ant.refid:";
    private static final String CLASS_PATH = "java.class.path";

    private final EngineProject project;
    private final List<Function<String, @Nullable Object>> evaluators = new CopyOnWriteArrayList<>();

    PropertyValues(EngineProject project) {
        this.project = project;
    }

    void add(Function<String, @Nullable Object> evaluator) {
        evaluators.add(0, evaluator);
    }

    @Override
    public @Nullable Object apply(String name) {
        for (Function<String, @Nullable Object> evaluator : evaluators) {
            Object value = evaluator.apply(name);
            if (value != null) {
                return value;
            }
        }
        if (name.startsWith(TO_STRING)) {
            Object referenced = project.getReference(name.substring(TO_STRING.length()));
            return referenced == null ? null : referenced.toString();
        }
        if (name.startsWith(REFERENCE)) {
            return project.getReference(name.substring(REFERENCE.length()));
        }
        String value = project.properties().get(name);
        if (name.equals(CLASS_PATH)
                && Objects.equals(value, project.build().builtInProperties().get(CLASS_PATH))) {
            // Builds use it to reach the build tool's API and -lib, which here are not on the JVM's class path.
            return project.build().getRuntimeClassPath().stream()
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator));
        }
        return value;
    }
}
