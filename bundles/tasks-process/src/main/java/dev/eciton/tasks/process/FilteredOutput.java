package dev.eciton.tasks.process;

import dev.eciton.api.BuildException;
import dev.eciton.types.filters.FilterChain;
import dev.eciton.types.io.TextCodec;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Passes what is written through filter chains and into another encoding. Filters pull, so they get a thread. */
final class FilteredOutput extends OutputStream {
    private static final byte[] END = {};
    private static final long PATIENCE_MILLIS = 20;

    private final BlockingQueue<byte[]> queue = new LinkedBlockingQueue<>(64);
    private final OutputStream target;
    private final Thread thread;
    private volatile @Nullable Throwable failure;
    private boolean closed;

    FilteredOutput(OutputStream target, TextCodec codec, List<FilterChain> filters) {
        this.target = target;
        this.thread = new Thread(() -> filter(codec, filters), "output filter");
        thread.setDaemon(true);
    }

    private void filter(TextCodec codec, List<FilterChain> filters) {
        try (Reader in = FilterChain.apply(filters, codec.reader(new Queued()));
                Writer out = codec.writer(target)) {
            // One character at a time, since a filter that is asked for more may wait for more.
            for (int c = in.read(); c >= 0; c = in.read()) {
                out.write(c);
                if (c == '\n') {
                    out.flush();
                }
            }
        } catch (IOException | RuntimeException | Error e) {
            failure = e;
        }
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        if (length > 0) {
            send(Arrays.copyOfRange(bytes, offset, offset + length));
        }
    }

    /** Queues bytes, or drops them if the filters want no more. */
    private void send(byte[] bytes) throws InterruptedIOException {
        if (thread.getState() == Thread.State.NEW) {
            thread.start();
        }
        try {
            boolean queued = false;
            while (!queued && thread.isAlive()) {
                queued = queue.offer(bytes, PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException e) {
            throw abandon();
        }
    }

    private InterruptedIOException abandon() {
        thread.interrupt();
        Thread.currentThread().interrupt();
        return new InterruptedIOException("Interrupted while filtering output");
    }

    @Override
    public synchronized void close() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        try (target) {
            send(END);
            thread.join();
        } catch (InterruptedException e) {
            throw abandon();
        }
        if (failure instanceof BuildException e) {
            throw e;
        }
        if (failure != null) {
            throw new BuildException("Cannot filter the output: " + failure, failure);
        }
    }

    private final class Queued extends InputStream {
        private InputStream current = InputStream.nullInputStream();
        private boolean ended;

        @Override
        public int read() throws IOException {
            return next().read();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            return next().read(buffer, offset, length);
        }

        private InputStream next() throws IOException {
            try {
                if (current.available() == 0 && !ended) {
                    byte[] bytes = queue.take();
                    ended = bytes.length == 0;
                    current = new ByteArrayInputStream(bytes);
                }
                return current;
            } catch (InterruptedException e) {
                throw new InterruptedIOException();
            }
        }
    }
}
