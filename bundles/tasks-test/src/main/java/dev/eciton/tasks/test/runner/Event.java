package dev.eciton.tasks.test.runner;

/** What the runner tells the task. Each is a frame: its length, its ordinal, and its fields or bytes. */
public enum Event {
    /** A forked JVM is at work: the time, its charset, and its system properties by name and value. */
    HELLO,
    /** The next class begins. */
    BEGIN,
    /** The next class is left out: the names of the tests that it has. */
    LEFT_OUT,
    /** The number of tests that the class has. */
    PLANNED,
    /** A case, numbered in order: its role, class, name, label, method, and the number of its class's case. */
    CASE,
    /** A case starts: its number. */
    START,
    /** The number of a case or -1, the outcome, the outcome as counted, the type, message, trace and place. */
    PROBLEM,
    /** A case has finished: its number and milliseconds. */
    FINISH,
    OUT,
    ERR,
    /** The names that the class path was searched for since the last such event. */
    LOOKUPS,
    /** The class has ended: its milliseconds, and how many tests were skipped with their containers. */
    END,
    /** All classes have ended. */
    DONE
}
