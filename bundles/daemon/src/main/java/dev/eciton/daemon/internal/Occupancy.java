package dev.eciton.daemon.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Whose turn it is in a daemon. It has one build at a time, because a build has the process's folder and environment.
 * While it checks itself after one, or warms up, a client waits instead of being turned away. Thread-safe.
 */
final class Occupancy {
    /** Less than a client waits for its answer. */
    private static final Duration WAIT_LIMIT = Duration.ofSeconds(8);

    enum State {
        IDLE,
        BUILDING,
        SETTLING,
        RETIRED
    }

    private State activity = State.IDLE;
    private @Nullable String retirement;
    private int unanswered;
    private volatile int waiting;
    private long idleSince = System.nanoTime();
    private long served;

    /** Starts a build if the daemon is idle, and gives the state that it found. */
    synchronized State admit() {
        waiting++;
        State state = settledState();
        waiting--;
        if (state == State.IDLE) {
            activity = State.BUILDING;
            unanswered++;
        }
        return state;
    }

    /** The state, once the daemon has settled or it has taken too long. */
    synchronized State settledState() {
        try {
            await(() -> activity != State.SETTLING || retirement != null, WAIT_LIMIT);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return retirement != null ? State.RETIRED : activity;
    }

    /** Ends a build. The daemon is not idle until it has {@link #settled}. */
    synchronized void built() {
        activity = State.SETTLING;
        served++;
    }

    /** Takes a turn for the daemon's own work, unless a client has come. It ends with {@link #settled}. */
    synchronized boolean takeSpareTurn() {
        boolean spare = activity == State.IDLE && retirement == null && served == 0 && waiting == 0;
        if (spare) {
            activity = State.SETTLING;
        }
        return spare;
    }

    synchronized void settled() {
        activity = State.IDLE;
        idleSince = System.nanoTime();
        notifyAll();
    }

    /** Says that an admitted client has had all that it will get. */
    synchronized void answered() {
        unanswered--;
        notifyAll();
    }

    boolean isClientWaiting() {
        return waiting > 0;
    }

    /** Admits no more builds. The action comes first, and only with the first reason. */
    synchronized void retire(String reason, Runnable first) {
        if (retirement == null) {
            retirement = reason;
            notifyAll();
            first.run();
        }
    }

    synchronized Optional<String> retirement() {
        return Optional.ofNullable(retirement);
    }

    /** Waits a while, and gives the reason to exit once the daemon has retired and every client has its answer. */
    synchronized Optional<String> awaitRetirement(Duration limit) throws InterruptedException {
        return await(() -> retirement != null && unanswered == 0, limit) ? retirement() : Optional.empty();
    }

    /** How long it has had nothing to do. */
    synchronized Duration idleTime() {
        return activity == State.IDLE ? Duration.ofNanos(System.nanoTime() - idleSince) : Duration.ZERO;
    }

    /** For how many milliseconds no client has needed it, or -1 if it cannot make way for another daemon. */
    synchronized long spareMillis() {
        if (activity == State.IDLE) {
            return idleTime().toMillis();
        }
        return activity == State.SETTLING && served > 0 && retirement == null ? 0 : -1;
    }

    synchronized long served() {
        return served;
    }

    private boolean await(BooleanSupplier condition, Duration limit) throws InterruptedException {
        long deadline = System.nanoTime() + limit.toNanos();
        while (!condition.getAsBoolean() && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        return condition.getAsBoolean();
    }
}
