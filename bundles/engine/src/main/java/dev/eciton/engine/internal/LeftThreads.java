package dev.eciton.engine.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Location;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.engine.internal.build.EngineBuild;
import dev.eciton.engine.internal.context.Activity;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The threads that a build's tasks left running.
 *
 * @param failure set if a plug-in left a thread that is no daemon, and the setting {@code left.thread.fails} is on
 * @param remain whether any still run after being interrupted
 */
record LeftThreads(@Nullable BuildException failure, boolean remain) {
    private static final Duration PATIENCE = Duration.ofMillis(500);

    /** For a thread that only waits, and earns no more than a warning. Builds that start test servers pay this each time. */
    private static final Duration SHORT_PATIENCE = Duration.ofMillis(40);

    private static final long LOOK_MILLIS = 10;

    /** The JDK's classes in which a thread counts as runnable while it waits for the network or for a process. */
    private static final Set<String> WAITING_PLACES = Set.of(
            "sun.nio.ch.Net",
            "sun.nio.ch.SocketDispatcher",
            "sun.nio.ch.DatagramChannelImpl",
            "sun.nio.ch.UnixDomainSockets",
            "sun.nio.ch.EPoll",
            "sun.nio.ch.KQueue",
            "java.lang.ProcessHandleImpl");

    /** Gives the threads a moment to end, then names and interrupts them. */
    static LeftThreads settle(EngineBuild build, Project project) {
        List<Thread> threads = build.threads().live();
        if (threads.isEmpty()) {
            return new LeftThreads(null, false);
        }
        // An idle daemon thread of the JDK's or the framework's pools is nobody's leftover.
        threads.removeIf(thread -> thread.isDaemon() && build.placeOf(thread).isEmpty());
        join(threads.stream().filter(thread -> !thread.isDaemon()).toList(), build);
        BuildException failure = null;
        for (Thread thread : threads) {
            if (thread.isAlive() && !thread.isDaemon()) {
                Activity starter = build.threads().starterOf(thread);
                Task task = starter == null ? null : starter.task();
                BuildException left = new BuildException(
                        (task == null ? "The build" : "<" + task.getTaskName() + ">") + " left the thread \""
                                + thread.getName() + "\" running",
                        task == null ? Location.UNKNOWN_LOCATION : task.getLocation());
                Activity.ThreadPolicy policy = policyFor(thread, build);
                if (failure == null
                        && (policy == Activity.ThreadPolicy.FAIL
                                || (policy == Activity.ThreadPolicy.FAIL_IF_BUSY
                                        && build.placeOf(thread).isPresent()))) {
                    failure = left.withHint(
                            "A task must end its threads before the build does, or make them daemon threads.\nTo allow it, set the engine setting left.thread.fails to 0.");
                } else {
                    project.log(left.toString(), Project.MSG_WARN);
                }
            }
            thread.interrupt();
        }
        join(threads, build);
        return new LeftThreads(
                failure,
                threads.stream()
                        .anyMatch(thread -> thread.isAlive()
                                && (!thread.isDaemon() || build.placeOf(thread).isPresent())));
    }

    private static Activity.ThreadPolicy policyFor(Thread thread, EngineBuild build) {
        Activity starter = build.threads().starterOf(thread);
        return starter == null ? Activity.ThreadPolicy.WARN : starter.threadPolicy();
    }

    private static void join(List<Thread> threads, EngineBuild build) {
        long start = System.nanoTime();
        try {
            for (Thread thread : threads) {
                boolean mayFail = policyFor(thread, build) != Activity.ThreadPolicy.WARN;
                while (thread.isAlive()
                        && System.nanoTime() - start
                                < (mayFail || isAtWork(thread) ? PATIENCE : SHORT_PATIENCE).toNanos()) {
                    thread.join(LOOK_MILLIS);
                }
            }
        } catch (InterruptedException cancelled) {
            // The build is ending anyway, and its listeners must not find the thread interrupted.
        }
    }

    /** One that has just been interrupted may still count as waiting. */
    private static boolean isAtWork(Thread thread) {
        Thread.State state = thread.getState();
        if (state == Thread.State.WAITING || state == Thread.State.TIMED_WAITING) {
            return thread.isInterrupted();
        }
        StackTraceElement[] stack = thread.getStackTrace();
        return stack.length == 0 || !WAITING_PLACES.contains(stack[0].getClassName());
    }
}
