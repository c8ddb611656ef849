package dev.eciton.tasks.test.internal.run;

import dev.eciton.api.Doc;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What follows from a failed test, as far as one element says. */
public final class FailureRules {
    private @Nullable Boolean halt;
    private @Nullable String property;

    /** The attributes that a task has, and that its nested tests may override. */
    public interface Taker {
        /** Where they are kept. */
        FailureRules failureRules();

        @Doc("Whether a failure or an error ends the build.")
        default void setHaltOnFailure(boolean value) {
            failureRules().halt = value;
        }

        @Doc("The property to set if there is a failure or an error.")
        default void setFailureProperty(String value) {
            failureRules().property = value;
        }
    }

    public boolean halts(FailureRules task) {
        return halt != null ? halt : Objects.requireNonNullElse(task.halt, false);
    }

    public @Nullable String property(FailureRules task) {
        return property != null ? property : task.property;
    }
}
