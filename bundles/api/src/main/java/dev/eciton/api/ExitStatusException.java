package dev.eciton.api;

import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** A failure that chooses the exit code of the build. */
@ConsumerType
public class ExitStatusException extends BuildException {
    private static final long serialVersionUID = 1L;

    private final int status;

    public ExitStatusException(@Nullable String message, int status) {
        this(message, status, Location.UNKNOWN_LOCATION);
    }

    public ExitStatusException(@Nullable String message, int status, Location location) {
        super(message, location);
        this.status = status;
    }

    public int getStatus() {
        return status;
    }
}
