package dev.eciton.tasks.core.internal.flow;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The threads of one run of {@code <parallel>}. Only the thread that made it may call it. */
final class ParallelRun {
    /** How long interrupted tasks get to clean up, such as to end their child processes. */
    private static final long GRACE_MILLIS = 1000;

    /** Room for the deepest recursion that the engine allows. Only what is used takes memory. */
    private static final long STACK_BYTES = 64L << 20;

    private final Project project;
    private final boolean failOnAny;
    private final BlockingQueue<Outcome> outcomes = new LinkedBlockingQueue<>();
    private final Set<Thread> running = new HashSet<>();
    private final SortedMap<Integer, Throwable> failures = new TreeMap<>();
    private int started;

    ParallelRun(Project project, boolean failOnAny) {
        this.project = project;
        this.failOnAny = failOnAny;
    }

    /** Starts a task that is interrupted when the build ends, since the JVM may outlive the build. */
    void startDaemon(Task task) {
        Thread thread = start(task, true);
        project.getBuild().onClose(() -> stop(Set.of(thread)));
    }

    /** Runs tasks, a limited number at once, and gives the failures in the order of the tasks, daemons first. */
    List<Throwable> runAll(List<Task> tasks, int limit, long timeoutMillis) {
        long begun = System.nanoTime();
        long allowed = timeoutMillis == 0 ? Long.MAX_VALUE : TimeUnit.MILLISECONDS.toNanos(timeoutMillis);
        Iterator<Task> waiting = tasks.iterator();
        try {
            while ((waiting.hasNext() || !running.isEmpty()) && (!failOnAny || failures.isEmpty())) {
                while (waiting.hasNext() && running.size() < limit) {
                    running.add(start(waiting.next(), false));
                }
                Outcome outcome = outcomes.poll(allowed - (System.nanoTime() - begun), TimeUnit.NANOSECONDS);
                if (outcome == null) {
                    throw new BuildException("<parallel> timed out after " + timeoutMillis
                            + " ms: raise timeout if its tasks need longer");
                }
                note(outcome);
            }
            for (Outcome late = outcomes.poll(); late != null; late = outcomes.poll()) {
                note(late);
            }
        } catch (InterruptedException e) {
            stop(running);
            throw Pause.interrupted(e);
        } finally {
            stop(running);
        }
        return List.copyOf(failures.values());
    }

    private void note(Outcome outcome) {
        running.remove(outcome.thread());
        if (outcome.failure() != null) {
            failures.put(outcome.position(), outcome.failure());
        }
    }

    private Thread start(Task task, boolean daemon) {
        int position = started++;
        Thread thread = new Thread(
                null,
                () -> {
                    Throwable failure = null;
                    try {
                        project.withLocalScope(task::perform);
                    } catch (Throwable e) {
                        failure = e;
                    }
                    outcomes.add(new Outcome(Thread.currentThread(), position, failure));
                },
                "parallel-" + position,
                STACK_BYTES);
        thread.setDaemon(daemon);
        thread.start();
        return thread;
    }

    private static void stop(Set<Thread> threads) {
        threads.forEach(Thread::interrupt);
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(GRACE_MILLIS);
        try {
            for (Thread thread : threads) {
                TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private record Outcome(
            Thread thread, int position, @Nullable Throwable failure) {}
}
