package dev.eciton.tasks.java.internal.incremental;

/** How a run of a task ended. */
public enum Outcome {
    UP_TO_DATE,
    UPDATED,
    FAILED
}
