package dev.eciton.cache.internal;

import dev.eciton.types.state.Digest;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Stores results beside the build, one at a time, which bounds the memory that they take. Thread-safe. */
final class BackgroundWriter {
    private final Consumer<IOException> faults;
    private volatile @Nullable Job last;

    @FunctionalInterface
    interface Work {
        void run() throws IOException;
    }

    private record Job(Digest key, Thread thread) {}

    BackgroundWriter(Consumer<IOException> faults) {
        this.faults = faults;
    }

    /** Starts to store the result for a task's key, once the one before is stored. */
    synchronized void start(Digest key, Work work) {
        await();
        Thread thread = new Thread(
                () -> {
                    try {
                        work.run();
                    } catch (IOException e) {
                        faults.accept(e);
                    }
                },
                "eciton-cache-store");
        thread.setDaemon(true);
        thread.start();
        last = new Job(key, thread);
    }

    /** Waits until no result for a key is under way. */
    void awaitFor(Digest key) {
        Job job = last;
        if (job != null && job.key().equals(key)) {
            await();
        }
    }

    /** Waits until no result is under way, or the build is cancelled. */
    void await() {
        Job job = last;
        try {
            if (job != null) {
                job.thread().join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
