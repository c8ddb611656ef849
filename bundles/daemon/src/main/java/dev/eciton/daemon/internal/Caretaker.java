package dev.eciton.daemon.internal;

import java.time.Duration;
import java.util.Optional;

/** Looks after a daemon between builds, and decides when it is to go. */
final class Caretaker {
    private static final Duration ROUND = Duration.ofSeconds(1);
    private static final Duration REST_BEFORE_COLLECTING = Duration.ofSeconds(5);
    private static final Duration GRACE = Duration.ofSeconds(12);

    private final Daemon daemon;
    private final Listener listener;
    private final Duration idleLimit;
    private final Memory memory = new Memory();
    private long collectedAfter;

    Caretaker(Daemon daemon, Listener listener, Duration idleLimit) {
        this.daemon = daemon;
        this.listener = listener;
        this.idleLimit = idleLimit;
    }

    /** Returns when the daemon is to exit. An interruption stops it. */
    void watch() {
        try {
            Optional<String> reason = daemon.awaitRetirement(ROUND);
            while (reason.isEmpty()) {
                makeRound();
                reason = daemon.awaitRetirement(ROUND);
            }
            System.err.println("The daemon exits, since " + reason.get() + ".");
        } catch (InterruptedException signalled) {
            daemon.stop();
            awaitLastBuild();
        }
    }

    private void makeRound() {
        Duration idle = daemon.idleTime();
        if (!listener.isReachable()) {
            daemon.retire("its socket was removed");
        } else if (idle.compareTo(idleLimit) > 0) {
            daemon.retire("it was idle for " + idleLimit.toSeconds() + " s");
        } else if (idle.compareTo(REST_BEFORE_COLLECTING) > 0 && isShortOfMemory()) {
            daemon.retire("it is short of memory");
        }
    }

    private boolean isShortOfMemory() {
        long served = daemon.served();
        if (served == collectedAfter) {
            return memory.isMachineShort();
        }
        collectedAfter = served;
        memory.release();
        return memory.hasTooManyClasses();
    }

    private void awaitLastBuild() {
        try {
            daemon.awaitRetirement(GRACE);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
