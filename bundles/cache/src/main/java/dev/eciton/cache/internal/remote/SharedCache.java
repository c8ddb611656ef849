package dev.eciton.cache.internal.remote;

import dev.eciton.cache.internal.store.Blob;
import dev.eciton.cache.internal.store.Entry;
import dev.eciton.cache.internal.store.LocalStore;
import dev.eciton.cache.internal.store.WrongContentException;
import dev.eciton.types.state.Digest;
import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One build's use of a shared cache. Transfers run on threads of their own, so the build decides how long it waits. At
 * the first fault there is one warning, and the server is left alone. Thread-safe.
 */
public final class SharedCache implements AutoCloseable {
    /** The JDK keeps five idle connections to a server. */
    private static final int THREADS = 5;

    /** How long a build waits in all, beyond the time that the server saves it and a twentieth of its own work. */
    private static final long PATIENCE_MILLIS = 4000;

    /** How long a build that has ended waits for its uploads at most. */
    private static final long LAST_UPLOADS_MILLIS = 8000;

    /** A request takes about as long as so many bytes. */
    private static final long REQUEST_BYTES = 64 << 10;

    private static final long GLANCE_MILLIS = 250;
    private static final int LARGEST_MESSAGE = 16 << 20;
    private static final int LARGEST_DESCRIPTION = 64 << 20;

    private final Endpoint endpoint;
    private final CacheClient client;
    private final LocalStore local;
    private final Consumer<String> warnings;
    private final ExecutorService downloads = pool("download");
    private final ExecutorService uploads = pool("upload");
    private final Map<Blob, CompletableFuture<Void>> sent = new ConcurrentHashMap<>();
    private final Queue<CompletableFuture<?>> pushes = new ConcurrentLinkedQueue<>();
    private final AtomicLong patience = new AtomicLong(PATIENCE_MILLIS);
    private final AtomicLong pushedMillis = new AtomicLong();
    private final AtomicBoolean failed = new AtomicBoolean();
    private volatile @Nullable Throwable pushFault;

    @FunctionalInterface
    private interface Transfer<T> {
        T run() throws IOException;
    }

    public SharedCache(Endpoint endpoint, LocalStore local, Consumer<String> warnings) {
        this.endpoint = endpoint;
        this.client = new CacheClient(endpoint);
        this.local = local;
        this.warnings = warnings;
    }

    private static ExecutorService pool(String name) {
        return Executors.newFixedThreadPool(THREADS, work -> {
            Thread thread = new Thread(work, "eciton-cache-" + name);
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Copies an entry and its blobs to the local cache. It gives nothing if the server lacks any of them. */
    public Optional<Entry> fetch(Digest key) {
        if (failed.get()) {
            return Optional.empty();
        }
        Optional<Entry> found =
                await(start(downloads, () -> describe(key)), 0, () -> 0).flatMap(Function.identity());
        if (found.isEmpty()
                || found.get().blobs().stream().mapToDouble(Blob::size).sum() > local.maxSize()) {
            return Optional.empty();
        }
        Entry entry = found.get();
        List<Blob> wanted =
                entry.blobs().stream().filter(blob -> !local.has(blob)).toList();
        double size = wanted.stream()
                .mapToDouble(blob -> (double) blob.size() + REQUEST_BYTES)
                .sum();
        long before = client.received();
        List<CompletableFuture<Boolean>> blobs = wanted.stream()
                .map(blob -> start(downloads, () -> download(blob)))
                .toList();
        CompletableFuture<Boolean> whole = all(blobs)
                .thenCompose(done -> start(downloads, () -> {
                    boolean complete = blobs.stream().allMatch(CompletableFuture::join);
                    if (complete) {
                        local.save(entry);
                    }
                    return complete;
                }));
        DoubleSupplier progress = () -> (client.received()
                        - before
                        + REQUEST_BYTES
                                * blobs.stream()
                                        .filter(CompletableFuture::isDone)
                                        .count())
                / Math.max(1, size);
        return await(whole, Math.max(0, Math.min(entry.millis(), TimeUnit.HOURS.toMillis(1))), progress)
                        .orElse(false)
                ? found
                : Optional.empty();
    }

    private Optional<Entry> describe(Digest key) throws IOException {
        Optional<byte[]> message = client.get(CacheClient.ENTRIES, key, in -> in.readNBytes(LARGEST_MESSAGE));
        if (message.isEmpty()) {
            return Optional.empty();
        }
        ActionResult result = ActionResult.decode(message.get());
        Blob blob = result.description();
        Optional<byte[]> description =
                client.get(CacheClient.BLOBS, blob.digest(), in -> in.readNBytes(LARGEST_DESCRIPTION));
        if (description.isEmpty()) {
            return Optional.empty();
        }
        if (!Blob.of(description.get()).equals(blob)) {
            throw new WrongContentException(blob);
        }
        Entry entry = Entry.decode(description.get());
        if (!entry.key().equals(key) || !ActionResult.of(entry, blob).equals(result)) {
            throw new IOException("it answered with an entry that was altered, or is another key's");
        }
        return Optional.of(entry);
    }

    private boolean download(Blob blob) throws IOException {
        if (blob.size() == 0) {
            local.put(blob, InputStream.nullInputStream());
            return true;
        }
        return client.get(CacheClient.BLOBS, blob.digest(), in -> {
                    local.put(blob, in);
                    return true;
                })
                .isPresent();
    }

    /**
     * Starts to send an entry of the local cache: its blobs first, so that no reader finds it without them.
     *
     * @param ifMissing whether to ask first if the server has it
     */
    public void push(Entry entry, boolean ifMissing) {
        if (failed.get() || pushFault != null) {
            return;
        }
        pushedMillis.addAndGet(entry.millis());
        pushes.add(start(uploads, () -> !ifMissing || describe(entry.key()).isEmpty())
                .thenCompose(needed -> needed ? upload(entry) : CompletableFuture.completedFuture(null))
                .whenComplete((done, fault) -> {
                    if (fault != null && pushFault == null) {
                        pushFault = fault;
                    }
                }));
    }

    private CompletableFuture<Void> upload(Entry entry) {
        List<CompletableFuture<Void>> blobs = entry.blobs().stream()
                .map(blob -> sent.computeIfAbsent(
                        blob,
                        unused -> send(() -> client.put(
                                CacheClient.BLOBS, blob.digest(), blob.size(), out -> local.copyTo(blob, out)))))
                .toList();
        return all(blobs)
                .thenCompose(done -> send(() -> {
                    byte[] description = entry.encode();
                    Blob blob = Blob.of(description);
                    byte[] message = ActionResult.of(entry, blob).encode();
                    client.put(CacheClient.BLOBS, blob.digest(), description.length, out -> out.write(description));
                    client.put(CacheClient.ENTRIES, entry.key(), message.length, out -> out.write(message));
                }));
    }

    @FunctionalInterface
    private interface Upload {
        void run() throws IOException;
    }

    /** A server that takes no more may still be read, so a fault here ends only the uploads. */
    private CompletableFuture<Void> send(Upload upload) {
        return CompletableFuture.runAsync(
                () -> {
                    try {
                        if (pushFault != null) {
                            throw new CompletionException(pushFault);
                        }
                        upload.run();
                    } catch (IOException e) {
                        pushFault = pushFault == null ? e : pushFault;
                        throw new CompletionException(e);
                    }
                },
                uploads);
    }

    /** Notes that the build did work of its own, of which a little may go into asking. */
    public void worked(long millis) {
        patience.addAndGet(millis / 20);
    }

    /** Waits a little for the uploads, longer if they hold much work, and ends the threads. */
    @Override
    public void close() {
        if (!failed.get()) {
            patience.set(Math.min(patience.get() + pushedMillis.get() / 2, LAST_UPLOADS_MILLIS));
            await(all(List.copyOf(pushes)), 0, () -> 1);
        }
        client.stop();
        downloads.shutdownNow();
        uploads.shutdownNow();
        try {
            long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(PATIENCE_MILLIS);
            for (ExecutorService pool : List.of(downloads, uploads)) {
                pool.awaitTermination(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static <T> CompletableFuture<T> start(ExecutorService pool, Transfer<T> transfer) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return transfer.run();
                    } catch (IOException e) {
                        throw new CompletionException(e);
                    }
                },
                pool);
    }

    /** Ends when all have ended, or at the first fault. */
    @SuppressWarnings("FutureReturnValueIgnored") // The callbacks pass each outcome on
    private static CompletableFuture<Boolean> all(List<? extends CompletableFuture<?>> parts) {
        CompletableFuture<Boolean> whole =
                CompletableFuture.allOf(parts.toArray(CompletableFuture[]::new)).thenApply(done -> true);
        for (CompletableFuture<?> part : parts) {
            part.whenComplete((done, fault) -> {
                if (fault != null) {
                    whole.completeExceptionally(fault);
                }
            });
        }
        return whole;
    }

    /**
     * Waits for a transfer, and gives nothing if it fails, or is bound to take longer than it is worth.
     *
     * @param worth the milliseconds that it would save
     * @param progress the part of it that is done, from 0 to 1
     */
    private <T> Optional<T> await(CompletableFuture<T> transfer, long worth, DoubleSupplier progress) {
        long started = System.nanoTime();
        try {
            long allowed = patience.addAndGet(worth);
            while (true) {
                try {
                    return Optional.of(transfer.get(GLANCE_MILLIS, TimeUnit.MILLISECONDS));
                } catch (TimeoutException notYet) {
                    long waited = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - started);
                    if (waited > allowed || (waited > PATIENCE_MILLIS && waited > allowed * progress.getAsDouble())) {
                        giveUp("it is too slow");
                        break;
                    }
                }
            }
        } catch (ExecutionException e) {
            giveUp(reason(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            failed.set(true);
            client.stop();
        } finally {
            patience.addAndGet(-TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - started));
        }
        return Optional.empty();
    }

    private static String reason(Throwable fault) {
        Throwable cause = fault;
        while ((cause instanceof ExecutionException || cause instanceof CompletionException)
                && cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof SocketTimeoutException) {
            return "it does not answer";
        }
        return cause instanceof UnknownHostException
                ? "its host is unknown"
                : Objects.requireNonNullElse(cause.getMessage(), cause.toString());
    }

    private void giveUp(String reason) {
        client.stop();
        if (failed.compareAndSet(false, true)) {
            warnings.accept("Warning: going on without the shared cache at " + endpoint + ": " + reason);
        }
    }
}
