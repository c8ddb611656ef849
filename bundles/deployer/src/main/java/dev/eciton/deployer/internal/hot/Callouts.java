package dev.eciton.deployer.internal.hot;

import dev.eciton.deployer.internal.framework.DetachedThreads;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a library's code on a thread of its own, so that code which hangs holds up builds only once. That code may come
 * back to the deployer, itself or through a build, and must then not wait for the change that called it. Thread-safe.
 */
public final class Callouts {
    static final Duration LIMIT = Duration.ofSeconds(30);

    @SuppressWarnings("ThreadLocalUsage") // each deployer has its own
    private final InheritableThreadLocal<@Nullable Call> calls = new InheritableThreadLocal<>();

    /** One call, as its thread and the threads that it starts know it. */
    public static final class Call {
        private @Nullable Generation view;

        private Call(Generation view) {
            this.view = view;
        }

        /** The libraries that are running meanwhile, which the caller releases; null once the call has returned. */
        synchronized @Nullable Generation lease() {
            return view == null ? null : view.hold();
        }

        private synchronized void end() {
            view = null;
        }
    }

    /** The call that the present thread works for, or has worked for. */
    public @Nullable Call current() {
        return calls.get();
    }

    /**
     * Runs work, and gives its result unless it takes too long.
     *
     * @param view what the work gets if it asks for the libraries; it is released here
     * @param whenLate runs after work that took too long, if that ever ends
     */
    <T> Optional<T> run(Generation view, Supplier<T> work, Runnable whenLate) {
        Call call = new Call(view);
        CompletableFuture<Optional<T>> outcome = new CompletableFuture<>();
        Thread thread = DetachedThreads.start(() -> {
            calls.set(call);
            boolean inTime;
            try {
                inTime = outcome.complete(Optional.of(work.get()));
            } catch (RuntimeException | Error e) {
                inTime = outcome.completeExceptionally(e);
            }
            if (!inTime) {
                whenLate.run();
            }
        });
        try {
            Optional<T> result = await(outcome);
            if (result.isEmpty()) {
                thread.interrupt();
            }
            return result;
        } finally {
            call.end();
            view.release();
        }
    }

    /** A cancelled build waits too, since the change is every build's. */
    private static <T> Optional<T> await(CompletableFuture<Optional<T>> outcome) {
        long deadline = System.nanoTime() + LIMIT.toNanos();
        boolean interrupted = false;
        while (!outcome.isDone()) {
            try {
                outcome.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            } catch (InterruptedException e) {
                interrupted = true;
            } catch (TimeoutException | ExecutionException e) {
                outcome.complete(Optional.empty());
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return outcome.join();
    }
}
