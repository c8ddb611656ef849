package dev.eciton.cache.internal.remote;

import dev.eciton.types.io.FileReplacement;
import dev.eciton.types.net.UrlRequest;
import dev.eciton.types.net.UrlResponse;
import dev.eciton.types.state.Digest;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.HttpRetryException;
import java.net.HttpURLConnection;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** The requests of Bazel's HTTP cache protocol. Thread-safe. */
final class CacheClient {
    static final String ENTRIES = "ac";
    static final String BLOBS = "cas";

    private static final int TIMEOUT_MILLIS = 3000;

    private final Endpoint endpoint;
    private final AtomicLong received = new AtomicLong();
    private final Set<UrlRequest> unanswered = ConcurrentHashMap.newKeySet();
    private volatile boolean stopped;

    /** Takes the content of an answer. */
    @FunctionalInterface
    interface Receiver<T> {
        T receive(InputStream content) throws IOException;
    }

    CacheClient(Endpoint endpoint) {
        this.endpoint = endpoint;
    }

    /** What the receiver makes of the server's content, or nothing if the server has none. */
    <T> Optional<T> get(String area, Digest key, Receiver<T> receiver) throws IOException {
        try (UrlResponse response = send(request(), area, key)) {
            if (response.status() == HttpURLConnection.HTTP_NOT_FOUND) {
                return Optional.empty();
            }
            requireSuccess(response, "reading");
            return Optional.of(receiver.receive(new FilterInputStream(response.body()) {
                @Override
                public int read(byte[] buffer, int offset, int length) throws IOException {
                    requireGoingOn();
                    int count = super.read(buffer, offset, length);
                    received.addAndGet(Math.max(count, 0));
                    return count;
                }
            }));
        }
    }

    void put(String area, Digest key, long length, FileReplacement.Content content) throws IOException {
        UrlRequest request = request()
                .method("PUT")
                .header("Content-Type", "application/octet-stream")
                .body(
                        length,
                        out -> content.writeTo(new FilterOutputStream(out) {
                            @Override
                            public void write(byte[] buffer, int offset, int count) throws IOException {
                                requireGoingOn();
                                out.write(buffer, offset, count);
                            }
                        }));
        try (UrlResponse response = send(request, area, key)) {
            requireSuccess(response, "writing");
        } catch (HttpRetryException e) {
            throw refusal(e.responseCode(), "writing");
        }
    }

    /** The bytes of content that have arrived so far. */
    long received() {
        return received.get();
    }

    /** Breaks off each request that has no answer yet, and ends each download at its next piece of data or timeout. */
    void stop() {
        stopped = true;
        for (UrlRequest request : unanswered) {
            // Closing a TLS connection can block.
            Thread thread = new Thread(request::abort, "eciton-cache-abort");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private UrlResponse send(UrlRequest request, String area, Digest key) throws IOException {
        unanswered.add(request);
        try {
            return request.send(endpoint.url(area, key));
        } finally {
            unanswered.remove(request);
        }
    }

    private UrlRequest request() throws IOException {
        requireGoingOn();
        return endpoint.request()
                .header("Accept", "*/*")
                .connectTimeout(TIMEOUT_MILLIS)
                .readTimeout(TIMEOUT_MILLIS);
    }

    private void requireGoingOn() throws IOException {
        if (stopped) {
            throw new InterruptedIOException("the transfer was given up");
        }
    }

    private static void requireSuccess(UrlResponse response, String action) throws IOException {
        if (response.status() / 100 != 2) {
            throw refusal(response.status(), action);
        }
    }

    private static IOException refusal(int status, String action) {
        if (status < 0) {
            return new IOException("it does not speak HTTP");
        }
        boolean denied = status == HttpURLConnection.HTTP_UNAUTHORIZED || status == HttpURLConnection.HTTP_FORBIDDEN;
        return new IOException(
                "it answered " + status + " to " + action + (denied ? ", so check the credentials" : ""));
    }
}
