package dev.eciton.api.library;

/** Where a definition's element may stand. */
public enum Kind {
    /** In a target, where it is executed; or nested, where its class fits. */
    TASK,
    /** In a target, where it is configured and registered under its id; or nested, where its class fits. */
    TYPE,
    /** Only nested. Components may share a name: the parent gets the first whose class fits. */
    COMPONENT
}
