package dev.eciton.types.internal.scan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Patterns as they were at one moment.
 *
 * @param includes null if none is given, which includes everything
 */
public record Patterns(@Nullable List<String> includes, List<String> excludes) {
    public static Patterns of(String @Nullable [] includes, String @Nullable [] excludes) {
        return new Patterns(
                includes == null ? null : List.of(includes), excludes == null ? List.of() : List.of(excludes));
    }

    public String @Nullable [] includeArray() {
        return includes == null ? null : includes.toArray(new String[0]);
    }

    public String[] excludeArray() {
        return excludes.toArray(new String[0]);
    }
}
