package dev.eciton.tasks.test.internal.junit;

import dev.eciton.api.Doc;
import dev.eciton.tasks.test.internal.run.FailureRules;

/** The attributes that {@code <junit>} has, and that a nested test may override. */
public interface TakesRules extends FailureRules.Taker {
    /** Where they are kept. */
    Rules rules();

    @Override
    default FailureRules failureRules() {
        return rules().failure;
    }

    @Doc("Whether the tests run in a JVM of their own.")
    default void setFork(boolean value) {
        rules().fork = value;
    }

    @Doc("Whether an error ends the build.")
    default void setHaltOnError(boolean value) {
        rules().haltOnError = value;
    }

    @Doc("Whether stack traces leave out JUnit's frames; by default they do.")
    default void setFilterTrace(boolean value) {
        rules().filterTrace = value;
    }

    @Doc("The property to set if there is an error.")
    default void setErrorProperty(String value) {
        rules().errorProperty = value;
    }
}
