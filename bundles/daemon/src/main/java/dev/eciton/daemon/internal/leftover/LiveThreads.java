package dev.eciton.daemon.internal.leftover;

import dev.eciton.daemon.internal.jvm.Threads;
import java.time.Duration;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The JVM's threads at one time. */
final class LiveThreads {
    /** For a thread that has been told to end, and is on its way. */
    private static final Duration GRACE = Duration.ofMillis(100);

    private final Set<Thread> before = Collections.newSetFromMap(new WeakHashMap<>());

    LiveThreads() {
        before.addAll(Threads.all());
    }

    int count() {
        return before.size();
    }

    /**
     * Reports the new threads that plainly are foreign code's, so that they end before the client returns. Any other that
     * runs such code keeps its classes alive, and is found by that.
     *
     * @param unwanted whether the engine has found threads that the build should have ended
     */
    void compare(ForeignCode foreign, boolean unwanted, Findings findings) {
        long deadline = System.nanoTime() + GRACE.toNanos();
        boolean commonPool = false;
        for (Thread thread : Threads.all()) {
            if (thread instanceof ForkJoinWorkerThread worker && worker.getPool() == ForkJoinPool.commonPool()) {
                commonPool = true;
            } else if (!before.contains(thread)
                    && ((unwanted && !thread.isDaemon())
                            || foreign.owns(thread.getClass().getClassLoader())
                            || foreign.owns(thread.getContextClassLoader()))) {
                Threads.await(thread, Duration.ofNanos(Math.max(deadline - System.nanoTime(), 1_000_000)));
                if (thread.isAlive()) {
                    findings.left("the thread \"" + thread.getName() + "\"", thread);
                }
            }
        }
        if (commonPool && !isCommonPoolIdle(deadline)) {
            findings.left("work in the common fork-join pool", null);
        }
    }

    /** Waiting through the pool itself would have this thread do its work. */
    private static boolean isCommonPoolIdle(long deadline) {
        while (!ForkJoinPool.commonPool().isQuiescent() && System.nanoTime() < deadline) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
        return ForkJoinPool.commonPool().isQuiescent();
    }
}
