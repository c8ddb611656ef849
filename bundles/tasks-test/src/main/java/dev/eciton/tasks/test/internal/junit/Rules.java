package dev.eciton.tasks.test.internal.junit;

import dev.eciton.tasks.test.internal.run.FailureRules;
import org.jspecify.annotations.Nullable;

/** How tests are run and judged, as far as one element says. Null is not set. */
public final class Rules {
    final FailureRules failure = new FailureRules();

    @Nullable
    Boolean fork;

    @Nullable
    Boolean haltOnError;

    @Nullable
    Boolean filterTrace;

    @Nullable
    String errorProperty;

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
                failure.halts(task.failure),
                either(filterTrace, task.filterTrace, true),
                errorProperty != null ? errorProperty : task.errorProperty,
                failure.property(task.failure));
    }

    private static boolean either(@Nullable Boolean own, @Nullable Boolean inherited, boolean otherwise) {
        return own != null ? own : inherited != null ? inherited : otherwise;
    }
}
