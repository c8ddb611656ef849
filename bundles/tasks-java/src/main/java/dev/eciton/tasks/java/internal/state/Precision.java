package dev.eciton.tasks.java.internal.state;

/** How much can be proved about a change, from most to least. */
public enum Precision {
    /** What each source uses is known. */
    USES,
    /** An edit within bodies concerns only its source. Any other change concerns all. */
    BODIES,
    /** Any change concerns all sources. */
    NONE;

    public Precision atMost(Precision other) {
        return compareTo(other) > 0 ? this : other;
    }
}
