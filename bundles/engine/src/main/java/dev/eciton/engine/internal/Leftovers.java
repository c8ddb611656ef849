package dev.eciton.engine.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Location;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.engine.internal.context.Activity;
import dev.eciton.engine.internal.context.Strands;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The threads that a build's tasks left running.
 *
 * @param failure set if a plug-in left a thread that is no daemon
 * @param remain whether any still run after being interrupted
 */
record Leftovers(@Nullable BuildException failure, boolean remain) {
    private static final Duration PATIENCE = Duration.ofMillis(500);
    private static final List<String> PLATFORM =
            List.of("java.", "jdk.", "sun.", "com.sun.", "org.apache.felix.", "org.eclipse.osgi.", "org.osgi.");

    /** Gives the threads a moment to end, then names and interrupts them. */
    static Leftovers settle(Strands strands, Project project) {
        List<Thread> threads = strands.live();
        if (threads.isEmpty()) {
            return new Leftovers(null, false);
        }
        // An idle daemon thread of the JDK's or the framework's pools is nobody's leftover.
        threads.removeIf(thread -> thread.isDaemon() && placeOf(thread).isEmpty());
        join(threads.stream().filter(thread -> !thread.isDaemon()).toList());
        BuildException failure = null;
        for (Thread thread : threads) {
            if (thread.isAlive() && !thread.isDaemon()) {
                Activity starter = strands.starterOf(thread);
                Task task = starter == null ? null : starter.task();
                BuildException left = new BuildException(
                        (task == null ? "The build" : "<" + task.getTaskName() + ">") + " left the thread \""
                                + thread.getName() + "\" running",
                        task == null ? Location.UNKNOWN_LOCATION : task.getLocation());
                Activity.Leaving leaving = starter == null ? Activity.Leaving.WARNS : starter.leaving();
                if (failure == null
                        && (leaving == Activity.Leaving.FAILS
                                || (leaving == Activity.Leaving.FAILS_IF_BUSY
                                        && placeOf(thread).isPresent()))) {
                    failure = left.withHint(
                            "A task must end its threads before the build does, or make them daemon threads.\nTo allow it, set the engine setting left.thread.fails to 0.");
                } else {
                    project.log(left.toString(), Project.MSG_WARN);
                }
            }
            thread.interrupt();
        }
        join(threads);
        return new Leftovers(
                failure,
                threads.stream()
                        .anyMatch(thread -> thread.isAlive()
                                && (!thread.isDaemon() || placeOf(thread).isPresent())));
    }

    /** The innermost method that a thread is in, outside the JDK and the framework. */
    static Optional<StackTraceElement> placeOf(Thread thread) {
        return Arrays.stream(thread.getStackTrace())
                .filter(frame -> PLATFORM.stream().noneMatch(frame.getClassName()::startsWith))
                .findFirst();
    }

    private static void join(List<Thread> threads) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        try {
            for (Thread thread : threads) {
                TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
            }
        } catch (InterruptedException cancelled) {
            // The build is ending anyway, and its listeners must not find the thread interrupted.
        }
    }
}
