package dev.eciton.antunit.internal.assertions;

import dev.eciton.api.BuildException;
import dev.eciton.api.Location;
import org.jspecify.annotations.Nullable;

/** An assertion did not hold. Reports count it as a failure, and any other exception as an error. */
public final class AssertionFailedException extends BuildException {
    private static final long serialVersionUID = 1L;

    AssertionFailedException(String message, @Nullable Throwable cause, Location location) {
        super(message, cause, location);
    }
}
