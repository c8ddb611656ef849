package dev.eciton.engine.internal.property;

import dev.eciton.api.Build;
import dev.eciton.api.Project;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Where a project's {@code ${name}} gets its value: evaluators, references, then the property table. */
public final class PropertyLookup implements Function<String, @Nullable Object> {
    private static final String TO_STRING = "toString:";
    private static final String REFERENCE = "ant.refid:";
    private static final String CLASS_PATH = "java.class.path";

    private final PropertyTable table;
    private final References references;
    private final Map<String, String> builtIn;
    private final Build build;
    private final List<Function<String, @Nullable Object>> evaluators = new CopyOnWriteArrayList<>();

    public PropertyLookup(PropertyTable table, References references, Map<String, String> builtIn, Build build) {
        this.table = table;
        this.references = references;
        this.builtIn = builtIn;
        this.build = build;
    }

    public void add(Function<String, @Nullable Object> evaluator) {
        evaluators.add(0, evaluator);
    }

    @Override
    public @Nullable Object apply(String name) {
        // Asked first, so that the use is on record whoever answers.
        String value = table.get(name);
        for (Function<String, @Nullable Object> evaluator : evaluators) {
            Object evaluated = evaluator.apply(name);
            if (evaluated != null) {
                return evaluated;
            }
        }
        if (name.startsWith(TO_STRING)) {
            Object referenced = references.get(name.substring(TO_STRING.length()));
            return referenced == null ? null : referenced.toString();
        }
        if (name.startsWith(REFERENCE)) {
            return references.get(name.substring(REFERENCE.length()));
        }
        if (name.equals(CLASS_PATH) && Objects.equals(value, builtIn.get(CLASS_PATH))) {
            // Builds use it to reach the build tool's API and -lib, which here are not on the JVM's class path.
            return build.getRuntimeClassPath().stream()
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator));
        }
        return value;
    }

    /** Whether an {@code if} or {@code unless} attribute holds: it is "true", or names a property that is set. */
    public boolean holds(String condition) {
        boolean negative = condition.equalsIgnoreCase("false")
                || condition.equalsIgnoreCase("no")
                || condition.equalsIgnoreCase("off");
        return Project.toBoolean(condition) || (!negative && apply(condition) != null);
    }
}
