package dev.eciton.types.selectors;

import dev.eciton.types.internal.scan.Glob;
import dev.eciton.types.internal.scan.PathMatcher;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;

/** Matches names against patterns. */
public final class SelectorUtils {
    private SelectorUtils() {}

    /** Whether a path matches a pattern of a file set, in which {@code **} stands for any number of folders. */
    public static boolean matchPath(String pattern, String path, boolean caseSensitive) {
        return pathMatcher(List.of(pattern), caseSensitive).test(path);
    }

    public static boolean matchPath(String pattern, String path) {
        return matchPath(pattern, path, true);
    }

    /** Compiles patterns into a test of whether any of them matches a path. Use it for many paths. Thread-safe. */
    public static Predicate<String> pathMatcher(Collection<String> patterns, boolean caseSensitive) {
        return PathMatcher.of(patterns, caseSensitive)::matches;
    }

    /** Whether a text matches a pattern in which {@code *} stands for any text, slashes included. */
    public static boolean match(String pattern, String text, boolean caseSensitive) {
        return caseSensitive ? Glob.matches(pattern, text) : Glob.matches(Glob.fold(pattern), Glob.fold(text));
    }
}
