package dev.eciton.daemon.internal.leftover;

import dev.eciton.daemon.internal.jvm.JdkInternals;
import dev.eciton.daemon.internal.jvm.Threads;
import dev.eciton.protocol.ProcessFolder;
import java.time.Duration;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;

/** The JVM's threads at one time. */
final class LiveThreads {
    /** For a thread that has been told to end, and is on its way. */
    private static final Duration GRACE = Duration.ofMillis(100);

    /** How much longer it gets while threads are at work, or wait for a processor. */
    private static final Duration LOADED_GRACE = Duration.ofSeconds(2);

    /** Threads that the JDK starts on first use, and keeps for whoever comes next. */
    private static final Pattern JDK_SERVICES =
            Pattern.compile("process reaper.*|Keep-Alive-Timer|CompletableFutureDelayScheduler");

    private final JdkInternals jdk;
    private final Set<Thread> before = Collections.newSetFromMap(new WeakHashMap<>());

    LiveThreads(JdkInternals jdk) {
        this.jdk = jdk;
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
            } else if (JDK_SERVICES.matcher(thread.getName()).matches()) {
                disown(thread);
            } else if (!before.contains(thread)
                    && ((unwanted && !thread.isDaemon())
                            || foreign.owns(thread.getClass().getClassLoader())
                            || foreign.owns(thread.getContextClassLoader()))) {
                // With unwanted threads the daemon is lost anyway, and the engine has waited for them already.
                if (!unwanted) {
                    Threads.await(thread, Duration.ofNanos(Math.max(deadline - System.nanoTime(), 1_000_000)));
                    ProcessFolder.awaitRest(deadline + LOADED_GRACE.toNanos(), () -> !thread.isAlive());
                }
                if (thread.isAlive()) {
                    findings.left("the thread \"" + thread.getName() + "\"", thread);
                }
            }
        }
        if (commonPool && !isCommonPoolIdle(deadline)) {
            findings.left("work in the common fork-join pool", null);
        }
    }

    /** Takes from a thread what it inherited from the code that happened to need it first. */
    private void disown(Thread thread) {
        try {
            thread.setContextClassLoader(null);
            jdk.field(Thread.class, "inheritedAccessControlContext").set(thread, null);
        } catch (ReflectiveOperationException | SecurityException inheritsNothing) {
            // If it does after all, the proof finds that.
        }
    }

    /** Waiting through the pool itself would have this thread do its work. */
    private static boolean isCommonPoolIdle(long deadline) {
        while (!ForkJoinPool.commonPool().isQuiescent() && System.nanoTime() < deadline) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
        ProcessFolder.awaitRest(deadline + LOADED_GRACE.toNanos(), ForkJoinPool.commonPool()::isQuiescent);
        return ForkJoinPool.commonPool().isQuiescent();
    }
}
