package dev.eciton.antunit.internal.assertions;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import org.jspecify.annotations.Nullable;

/** A task that fails its test unless something holds. */
public abstract class Assertion extends Task {
    private @Nullable String message;

    @Doc("The message of the failure.")
    public void setMessage(String text) {
        message = text;
    }

    /** Fails the test unless a fact holds, with the build file's message if it gave one. */
    final void check(boolean holds, String defaultMessage) {
        if (!holds) {
            throw new AssertionFailedException(message == null ? defaultMessage : expand(message), null, getLocation());
        }
    }

    /** The value of a required attribute. */
    final String required(@Nullable String value, String attribute) {
        if (value == null) {
            throw new BuildException("required attribute " + attribute + " not set");
        }
        return expand(value);
    }

    /** AntUnit's assertions are macros, which expand an attribute once more, and existing tests are escaped to suit. */
    final String expand(String value) {
        return getProject().replaceProperties(value);
    }

    /** Always fails. */
    @Doc("Fails the test.")
    public static final class Fail extends Assertion {
        @Override
        public void execute() {
            check(false, "Test failed");
        }
    }
}
