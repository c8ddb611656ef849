package dev.eciton.tasks.test.runner;

/** How a test did not pass. */
public enum Outcome {
    FAILURE,
    ERROR,
    /** It was not run. */
    IGNORED,
    /** It gave up, because an assumption did not hold. */
    ASSUMED;

    public boolean isBad() {
        return this == FAILURE || this == ERROR;
    }
}
