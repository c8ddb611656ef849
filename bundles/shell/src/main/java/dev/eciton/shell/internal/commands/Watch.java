package dev.eciton.shell.internal.commands;

import dev.eciton.api.engine.RunningBuild;
import java.io.PrintStream;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** A {@code run --watch}, which goes on between its builds, until its thread is interrupted. Thread-safe. */
final class Watch {
    private final long id;
    private final List<String> arguments;
    private final PrintStream out;
    private final Thread thread = Thread.currentThread();
    private final Instant started = Instant.now();
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private boolean over;

    /**
     * Stands for the work of the calling thread.
     *
     * @param out the stream that its builds are given, by which they are known
     */
    Watch(long id, List<String> arguments, PrintStream out) {
        this.id = id;
        this.arguments = arguments;
        this.out = out;
    }

    long id() {
        return id;
    }

    Instant started() {
        return started;
    }

    String command() {
        return String.join(" ", arguments);
    }

    boolean runs(RunningBuild build) {
        return build.request().output().orElse(null) == out;
    }

    /** Ends the watch and its present build, and waits for that. */
    void cancel() {
        synchronized (this) {
            if (!over) {
                thread.interrupt();
            }
        }
        ended.join();
    }

    /** From now on the thread is not the watch's, and nothing interrupts it. */
    synchronized void end() {
        over = true;
        ended.complete(null);
    }
}
