package dev.eciton.daemon.internal.leftover;

/** One part of the JVM's global state, as it was when the object was made. */
interface Snapshot {
    /** Puts back what has changed since, or reports it. */
    void compare(Findings findings) throws Exception;
}
