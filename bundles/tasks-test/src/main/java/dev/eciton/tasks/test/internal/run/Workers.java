package dev.eciton.tasks.test.internal.run;

import dev.eciton.api.BuildException;
import dev.eciton.api.Task;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs jobs, in order or several at once, and starts the JVM of the next one while each runs. */
final class Workers {
    private final Task task;
    private final Deque<Job> waiting;
    private final Set<Job> prepared = new HashSet<>();

    /** A task's log, held back so that what one job says stays together. */
    private static final class HeldLog extends Task {
        final Queue<Consumer<Task>> messages = new ConcurrentLinkedQueue<>();

        @Override
        public void log(String message, @Nullable Throwable problem, int level) {
            messages.add(owner -> owner.log(message, problem, level));
        }
    }

    Workers(Task task, List<Job> jobs) {
        this.task = task;
        this.waiting = new ArrayDeque<>(jobs);
    }

    private synchronized @Nullable Job take() {
        return waiting.poll();
    }

    private synchronized void stop() {
        waiting.clear();
    }

    private void prepareNext() {
        Optional<Job> next;
        synchronized (this) {
            next = waiting.stream()
                    .filter(job -> job.isForked() && !prepared.contains(job))
                    .findFirst();
            next.ifPresent(prepared::add);
        }
        next.ifPresent(job -> job.host().startAhead());
    }

    void runInOrder() {
        for (Job job = take(); job != null; job = take()) {
            job.batch().ended(job.isForked() ? runWhenPermitted(job) : job.run(task, 0, () -> {}));
        }
    }

    private Batch.Verdict runWhenPermitted(Job job) {
        Semaphore permits = Ledger.of(task.getProject().getBuild()).permits();
        try {
            permits.acquire();
        } catch (InterruptedException e) {
            throw interruption();
        }
        try {
            return job.run(task, 0, this::prepareNext);
        } finally {
            permits.release();
        }
    }

    private BuildException interruption() {
        Thread.currentThread().interrupt();
        return new BuildException("Interrupted while running tests", task.getLocation());
    }

    /**
     * Runs the jobs on some threads. The calling one logs for them, and judges each result.
     *
     * @param numbered whether the build file asked for the threads, so that the log names them
     */
    void runAtOnce(int count, boolean numbered) {
        BlockingQueue<Runnable> steps = new LinkedBlockingQueue<>();
        AtomicInteger working = new AtomicInteger(count);
        List<Thread> threads = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            int number = numbered ? i : 0;
            threads.add(new Thread(
                    () -> {
                        try {
                            work(number, steps);
                        } finally {
                            steps.add(working::decrementAndGet);
                        }
                    },
                    "tests " + i));
        }
        threads.forEach(Thread::start);
        RuntimeException failure = null;
        boolean interrupted = false;
        while (working.get() > 0) {
            try {
                steps.take().run();
            } catch (InterruptedException e) {
                interrupted = true;
                stop();
                threads.forEach(Thread::interrupt);
            } catch (RuntimeException e) {
                stop();
                failure = failure == null ? e : failure;
            }
        }
        if (interrupted) {
            throw interruption();
        }
        if (failure != null) {
            throw failure;
        }
    }

    private void work(int number, Queue<Runnable> steps) {
        Semaphore permits =
                number == 0 ? Ledger.of(task.getProject().getBuild()).permits() : new Semaphore(1);
        boolean more = true;
        while (more) {
            try {
                permits.acquire();
            } catch (InterruptedException cancelled) {
                return;
            }
            try {
                Job job = take();
                more = job != null;
                if (job != null) {
                    run(job, number, steps);
                }
            } finally {
                permits.release();
            }
        }
    }

    private void run(Job job, int number, Queue<Runnable> steps) {
        HeldLog log = new HeldLog();
        log.bindToOwner(task);
        Runnable end;
        try {
            Batch.Verdict verdict = job.run(log, number, this::prepareNext);
            if (job.batch().request().halts(verdict.failures(), verdict.errors())) {
                stop();
            }
            end = () -> job.batch().ended(verdict);
        } catch (RuntimeException | Error e) {
            stop();
            end = () -> {
                throw e instanceof BuildException own ? own : new BuildException(e, task.getLocation());
            };
        }
        Runnable last = end;
        steps.add(() -> {
            log.messages.forEach(message -> message.accept(task));
            last.run();
        });
    }
}
