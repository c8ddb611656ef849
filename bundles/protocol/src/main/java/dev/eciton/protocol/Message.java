package dev.eciton.protocol;

/**
 * The kinds of frame. A connection begins with {@link #BUILD}, {@link #STATUS}, {@link #STOP} or {@link #RETIRE}. The
 * ordinal is the code on the wire, and daemons outlive upgrades, so new kinds go at the end. The native client has
 * the same list in {@code wire.h}.
 */
public enum Message {
    /** Client: asks for an {@link #ANSWER} of one line that begins with the process id. */
    STATUS,
    /** Client: cancel any build and exit. Answered as {@link #STATUS} is. */
    STOP,
    /** Client: exit once idle. Answered as {@link #STATUS} is. */
    RETIRE,
    ANSWER,
    /** Client: a {@link Request}. Answered by {@link #ACCEPTED} or {@link #REFUSED}. */
    BUILD,
    /** Daemon: its process id. It waits for {@link #GO}, so that a client that gave up never has its build run twice. */
    ACCEPTED,
    /** Daemon: a {@link Refusal}. */
    REFUSED,
    GO,
    /** Daemon: bytes for standard output. */
    OUT,
    /** Daemon: bytes for standard error. */
    ERR,
    /** Daemon: the build wants one {@link #INPUT}. */
    READ,
    /** Client: bytes of standard input, or none at its end. */
    INPUT,
    CANCEL,
    /** Daemon: an {@link Ending}. It is the last frame. */
    EXIT,
    /**
     * Daemon, before it answers a {@link #BUILD} that has facts: the name of a link. Client: its target, or the empty
     * string. Only the client can tell how the daemon looks from its side.
     */
    LOOK
}
