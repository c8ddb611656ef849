package dev.eciton.daemon.internal;

import dev.eciton.daemon.internal.jvm.Memory;
import java.time.Duration;
import java.util.Optional;

/** Looks after a daemon between builds, and decides when it is to go. */
final class Caretaker {
    private static final Duration ROUND = Duration.ofSeconds(1);
    private static final Duration REST_BEFORE_COLLECTING = Duration.ofSeconds(10);
    private static final Duration GRACE = Duration.ofSeconds(12);

    private final Daemon daemon;
    private final Occupancy occupancy;
    private final Listener listener;
    private final Memory memory;
    private final Duration idleLimit;
    private long collectedAfter;

    Caretaker(Daemon daemon, Occupancy occupancy, Listener listener, Memory memory, Duration idleLimit) {
        this.daemon = daemon;
        this.occupancy = occupancy;
        this.listener = listener;
        this.memory = memory;
        this.idleLimit = idleLimit;
    }

    /** Returns when the daemon is to exit. An interruption stops it. */
    void watch() {
        try {
            Optional<String> reason = occupancy.awaitRetirement(ROUND);
            while (reason.isEmpty()) {
                makeRound();
                // A write to a client's pipe that nobody reads cannot be interrupted.
                reason = daemon.sinceCancelled().compareTo(GRACE.multipliedBy(4)) > 0
                        ? Optional.of("a cancelled build did not end")
                        : occupancy.awaitRetirement(ROUND);
            }
            System.err.println("The daemon exits, since " + reason.get() + ".");
        } catch (InterruptedException signalled) {
            daemon.stop();
            awaitLastBuild();
        }
    }

    private void makeRound() {
        Duration idle = occupancy.idleTime();
        if (!listener.isReachable()) {
            daemon.retire("its socket was removed");
        } else if (idle.compareTo(idleLimit) > 0) {
            daemon.retire("it was idle for " + idleLimit.toSeconds() + " s");
        } else if (idle.compareTo(REST_BEFORE_COLLECTING) > 0) {
            if (collectedAfter != occupancy.served()) {
                collectedAfter = occupancy.served();
                memory.release();
            } else if (memory.isMachineShort()) {
                daemon.retire("the machine is short of memory");
            }
        }
    }

    private void awaitLastBuild() {
        try {
            occupancy.awaitRetirement(GRACE);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
