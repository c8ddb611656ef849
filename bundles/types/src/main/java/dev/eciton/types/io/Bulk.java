package dev.eciton.types.io;

import dev.eciton.api.BuildException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs many small pieces of work on all cores. Its threads last for one call. */
public final class Bulk {
    private static final int ITEMS_PER_THREAD = 16;

    private Bulk() {}

    /** The work for one item. */
    @FunctionalInterface
    public interface Work<T> {
        void run(T item) throws IOException;
    }

    /**
     * Stops the caller if its thread is interrupted, and leaves it so.
     *
     * @throws BuildException if it is
     */
    public static void checkInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new BuildException("Interrupted");
        }
    }

    /** As {@link #forEach(List, int, Work)}, for work as small as copying a file. */
    public static <T> void forEach(List<? extends T> items, Work<? super T> work) throws IOException {
        forEach(items, ITEMS_PER_THREAD, work);
    }

    /**
     * Does the work for each item, in no fixed order, and returns when all threads have ended. After a failure or an
     * interruption no further item is started, and the first failure is thrown.
     *
     * @param itemsPerThread how many items make another thread worth its start
     */
    public static <T> void forEach(List<? extends T> items, int itemsPerThread, Work<? super T> work)
            throws IOException {
        forEach(items, itemsPerThread, Runtime.getRuntime().availableProcessors(), work);
    }

    /** As {@link #forEach(List, int, Work)}, on up to some number of threads: work that waits can use more than the cores. */
    public static <T> void forEach(List<? extends T> items, int itemsPerThread, int mostThreads, Work<? super T> work)
            throws IOException {
        checkInterrupted();
        int count = Math.max(1, Math.min(mostThreads, items.size() / Math.max(1, itemsPerThread)));
        Run<T> run = new Run<>(new ArrayList<>(items), count, work);
        List<Thread> threads = new ArrayList<>();
        try {
            for (int i = 1; i < count; i++) {
                Thread thread = new Thread(run, Thread.currentThread().getName() + "-bulk-" + i);
                thread.setDaemon(true);
                thread.start();
                threads.add(thread);
            }
            run.run();
        } finally {
            join(threads);
        }
        run.rethrow();
    }

    private static void join(List<Thread> threads) {
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                    threads.forEach(Thread::interrupt);
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Threads take runs of neighbouring items, so that they seldom wait for the lock of the same folder. */
    private static final class Run<T> implements Runnable {
        private final List<T> items;
        private final Work<? super T> work;
        private final int chunk;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Run(List<T> items, int threads, Work<? super T> work) {
            this.items = items;
            this.work = work;
            this.chunk = Math.max(1, items.size() / (threads * 16));
        }

        @Override
        public void run() {
            try {
                for (int start = next.getAndAdd(chunk); start < items.size(); start = next.getAndAdd(chunk)) {
                    for (T item : items.subList(start, Math.min(items.size(), start + chunk))) {
                        if (failure.get() != null) {
                            return;
                        }
                        checkInterrupted();
                        work.run(item);
                    }
                }
            } catch (IOException | RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        }

        void rethrow() throws IOException {
            Throwable problem = failure.get();
            if (problem instanceof IOException e) {
                throw e;
            }
            if (problem instanceof RuntimeException e) {
                throw e;
            }
            if (problem instanceof Error e) {
                throw e;
            }
        }
    }
}
