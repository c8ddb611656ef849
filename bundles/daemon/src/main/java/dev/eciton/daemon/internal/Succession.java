package dev.eciton.daemon.internal;

import dev.eciton.protocol.Handover;
import dev.eciton.protocol.Slot;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What a daemon has from the one that it replaces, and leaves for the one that replaces it. The launcher starts that one
 * when it finds the {@link Handover}.
 */
final class Succession {
    /** Shorter builds gain nothing from the optimizing compiler. */
    private static final Duration LONG_BUILD = Duration.ofSeconds(2);

    private static final int LEAST_LONG_BUILDS = 3;

    private final Slot slot;
    private final long pid = ProcessHandle.current().pid();
    private final @Nullable Handover inherited;
    private final Duration busyAfter;
    private final BooleanSupplier compiles;
    private boolean arrived;
    private int longBuilds;
    private Duration inLongBuilds = Duration.ZERO;
    private Duration processorTime = Duration.ZERO;

    /**
     * Reads the slot's handover.
     *
     * @param busyAfter how much work in long builds earns the optimizing compiler, or zero if none does
     * @param compiles whether builds have used the Java compiler
     */
    Succession(Slot slot, Duration busyAfter, BooleanSupplier compiles) {
        this.slot = slot;
        this.inherited = Handover.read(slot);
        this.busyAfter = busyAfter;
        this.compiles = compiles;
    }

    Optional<Handover> inherited() {
        return Optional.ofNullable(inherited);
    }

    boolean isOptimizing() {
        return inherited != null && inherited.optimize();
    }

    /** Says that clients need no longer prefer other daemons. */
    synchronized void arrived() {
        if (!arrived) {
            arrived = true;
            slot.handover().delete();
        }
    }

    /**
     * Counts a build, and tells whether the daemon has now proved busy. The optimizing compiler slows the first builds
     * that have it, and a JVM cannot turn it on for code that is compiled already, so a replacement gets it.
     */
    boolean hasProvedBusy(Duration build) {
        if (busyAfter.isZero() || isOptimizing() || build.compareTo(LONG_BUILD) < 0) {
            return false;
        }
        Duration total = ProcessHandle.current().info().totalCpuDuration().orElse(processorTime);
        Duration worked = total.minus(processorTime);
        processorTime = total;
        // A build that waits for a child is long, but no work.
        if (worked.compareTo(LONG_BUILD) >= 0) {
            longBuilds++;
            inLongBuilds = inLongBuilds.plus(worked.compareTo(build) < 0 ? worked : build);
        }
        return longBuilds >= LEAST_LONG_BUILDS && inLongBuilds.compareTo(busyAfter) >= 0;
    }

    /** Asks for a replacement. */
    synchronized void handOver(String reason, long served, boolean optimize) {
        arrived = true;
        int streak = served > 1 ? 0 : inherited().map(Handover::streak).orElse(0) + 1;
        try {
            new Handover(pid, streak, optimize, compiles.getAsBoolean(), "daemon " + pid + ", since " + reason)
                    .write(slot);
        } catch (IOException e) {
            System.err.println("The next client will have to start a daemon: " + e);
        }
    }
}
