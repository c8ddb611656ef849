package dev.eciton.tasks.test.runner;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A class to run, and which of its tests. Immutable. */
public final class Selection {
    private final String className;
    private final @Nullable List<String> methods;
    private final List<String> filters;

    /**
     * Selects tests.
     *
     * @param methods the names that the build file gives, or null for all
     * @param filters regular expressions for {@code class#method}, of which a test must match one; none for all
     */
    public Selection(String className, @Nullable List<String> methods, List<String> filters) {
        this.className = className;
        this.methods = methods;
        this.filters = filters;
    }

    public String className() {
        return className;
    }

    public @Nullable List<String> methods() {
        return methods;
    }

    public List<String> filters() {
        return filters;
    }

    public boolean isFiltered() {
        return !filters.isEmpty();
    }

    /** The name that filters see: without what a framework appends to a method's name for its parameters. */
    public static String nameOf(String className, String method) {
        int end = 0;
        while (end < method.length() && method.charAt(end) != '[' && method.charAt(end) != '(') {
            end++;
        }
        return className + "#" + method.substring(0, end).trim();
    }

    boolean accepts(String name) {
        for (String filter : filters) {
            if (name.matches(filter)) {
                return true;
            }
        }
        return false;
    }
}
