package dev.eciton.protocol;

import java.net.ProtocolException;
import java.util.List;

/**
 * Why a daemon does not take a build.
 *
 * @param idleMillis how long it has been idle, or a negative number if it cannot make way
 * @param notice a line for the user, or nothing unless the command line is verbose
 */
public record Refusal(long pid, String reason, long idleMillis, Advice advice, String notice) {
    /** What the client does next. The names are on the wire. */
    public enum Advice {
        /** Tries another daemon. */
        OTHER,
        /** Waits for this one's replacement, if no other takes the build. */
        WAIT,
        /** Builds in its own process, since no daemon could. */
        NONE
    }

    public static Refusal of(long pid, String reason, long idleMillis, Advice advice, boolean verbose) {
        return new Refusal(
                pid, reason, idleMillis, advice, verbose ? "Daemon " + pid + " is not reused: " + reason + ".\n" : "");
    }

    public Frame toFrame() {
        return Frame.of(
                Message.REFUSED, String.valueOf(pid), reason, String.valueOf(idleMillis), advice.name(), notice);
    }

    /** Reads a frame, also the shorter one of a daemon from an earlier release. */
    public static Refusal from(Frame frame, boolean verbose) throws ProtocolException {
        List<String> strings = frame.strings();
        Advice advice = Advice.OTHER;
        for (Advice candidate : Advice.values()) {
            if (strings.size() > 3 && candidate.name().equals(strings.get(3))) {
                advice = candidate;
            }
        }
        return of(frame.number(0), frame.string(1), frame.number(2), advice, verbose);
    }
}
