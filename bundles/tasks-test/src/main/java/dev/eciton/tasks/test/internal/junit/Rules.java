package dev.eciton.tasks.test.internal.junit;

import org.jspecify.annotations.Nullable;

/** How tests are run and judged, as far as one element says. Null is not set. */
public final class Rules {
    @Nullable
    Boolean fork;

    @Nullable
    Boolean haltOnError;

    @Nullable
    Boolean haltOnFailure;

    @Nullable
    Boolean filterTrace;

    @Nullable
    String errorProperty;

    @Nullable
    String failureProperty;

    /** The rules that hold. Only tests with equal ones share a JVM. */
    record Settled(
            boolean fork,
            boolean haltOnError,
            boolean haltOnFailure,
            boolean filterTrace,
            @Nullable String errorProperty,
            @Nullable String failureProperty) {
        /** Where Ant runs a JVM with these rules among the others. */
        int rank() {
            return (filterTrace ? 1 : 0) + (haltOnError ? 2 : 0) + (haltOnFailure ? 4 : 0);
        }
    }

    Settled over(Rules task) {
        return new Settled(
                either(fork, task.fork, false),
                either(haltOnError, task.haltOnError, false),
                either(haltOnFailure, task.haltOnFailure, false),
                either(filterTrace, task.filterTrace, true),
                errorProperty != null ? errorProperty : task.errorProperty,
                failureProperty != null ? failureProperty : task.failureProperty);
    }

    private static boolean either(@Nullable Boolean own, @Nullable Boolean inherited, boolean otherwise) {
        return own != null ? own : inherited != null ? inherited : otherwise;
    }
}
