package dev.eciton.api.engine;

import dev.eciton.api.BuildException;

/**
 * One result of checking a build file.
 *
 * @param detail the place, the message and any suggestion
 */
public record Finding(Severity severity, BuildException detail) {
    /** How much a finding matters. */
    public enum Severity {
        /** The build fails if it gets there. */
        FAULT,
        /** The element goes through a bridge. */
        BRIDGED,
        /** Something could not be checked without running the build. */
        UNCHECKED
    }
}
