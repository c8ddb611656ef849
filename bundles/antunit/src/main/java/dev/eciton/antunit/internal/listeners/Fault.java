package dev.eciton.antunit.internal.listeners;

import dev.eciton.antunit.internal.assertions.AssertionFailedException;
import dev.eciton.antunit.internal.assertions.ExpectFailure;
import dev.eciton.api.BuildException;
import dev.eciton.api.Location;

/**
 * What went wrong in a test.
 *
 * @param isFailure true for an assertion that did not hold, false for any other error
 */
public record Fault(Throwable problem, boolean isFailure) {
    /** Classifies a problem by its chain of causes. */
    public static Fault of(Throwable problem) {
        for (Throwable cause : ExpectFailure.causesOf(problem)) {
            if (cause instanceof AssertionFailedException) {
                return new Fault(cause, true);
            }
        }
        return new Fault(problem, false);
    }

    String message() {
        return problem.getMessage() == null ? problem.toString() : problem.getMessage();
    }

    Location location() {
        return problem instanceof BuildException failure ? failure.getLocation() : Location.UNKNOWN_LOCATION;
    }
}
