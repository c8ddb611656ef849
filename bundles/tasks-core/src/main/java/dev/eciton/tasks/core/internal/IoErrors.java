package dev.eciton.tasks.core.internal;

import dev.eciton.api.BuildException;
import java.io.IOException;
import java.net.UnknownHostException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** Words an I/O failure for the user. */
public final class IoErrors {
    private IoErrors() {}

    /** Gives "Cannot", the action, what it was done to, and why not. */
    public static BuildException of(String action, Object subject, IOException cause) {
        String reason = cause.getMessage();
        if (cause instanceof NoSuchFileException) {
            reason = "no such file or folder";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (cause instanceof UnknownHostException) {
            reason = "unknown host " + reason;
        }
        return new BuildException("Cannot " + action + " " + subject + ": " + (reason == null ? cause : reason), cause);
    }
}
