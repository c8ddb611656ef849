package dev.eciton.daemon.internal.client;

import dev.eciton.daemon.internal.jvm.Threads;
import dev.eciton.protocol.Connection;
import dev.eciton.protocol.Frame;
import dev.eciton.protocol.Message;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Frames on their way to a client. A thread of its own writes them, because a build's threads get interrupted, which
 * would close the socket under them.
 */
final class Outbox {
    private static final int MOST_PENDING_BYTES = 256 * 1024;
    private static final int CHUNK = 64 * 1024;
    private static final long STRAY_POLL_MILLIS = 50;

    private final Connection connection;
    private final List<Frame> pending = new ArrayList<>();
    private int pendingBytes;
    private @Nullable StrayOutput stray;
    private boolean finishing;
    private boolean closed;

    Outbox(Connection connection) {
        this.connection = connection;
    }

    synchronized void start(StrayOutput stray) {
        this.stray = stray;
        Threads.start("eciton-daemon-output", this::deliver);
    }

    /** A stream whose writer waits while the client lags, as at a full pipe. */
    OutputStream stream(Message kind) {
        return new OutputStream() {
            @Override
            public void write(int value) {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                for (int start = offset; start < offset + length; start += CHUNK) {
                    awaitRoom();
                    send(new Frame(kind, Arrays.copyOfRange(bytes, start, Math.min(start + CHUNK, offset + length))));
                }
            }
        };
    }

    /** Queues a frame, after any stray output that came before it. Never waits. */
    synchronized void send(Frame frame) {
        collectStrayOutput();
        add(frame);
    }

    /** Queues the rest of the stray output. What comes later is another build's. */
    synchronized void endStrayOutput() {
        while (collectStrayOutput()) {
            awaitRoom();
        }
        stray = null;
    }

    synchronized void finish(Frame last) {
        add(last);
        finishing = true;
        notifyAll();
    }

    /** Waits a while until the client has taken everything or has gone. */
    synchronized void awaitDelivery(Duration limit) {
        long deadline = System.nanoTime() + limit.toNanos();
        try {
            for (long left = limit.toNanos(); !closed && left > 0; left = deadline - System.nanoTime()) {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void awaitRoom() {
        try {
            while (pendingBytes > MOST_PENDING_BYTES && !closed) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void add(Frame frame) {
        if (!closed && !finishing) {
            pending.add(frame);
            pendingBytes += frame.payload().length + 1;
            notifyAll();
        }
    }

    private boolean collectStrayOutput() {
        List<Frame> frames = stray == null || closed ? List.of() : stray.take();
        frames.forEach(this::add);
        return !frames.isEmpty();
    }

    private void deliver() {
        try {
            for (List<Frame> batch = nextBatch(); !batch.isEmpty(); batch = nextBatch()) {
                connection.write(batch);
            }
        } catch (IOException | InterruptedException gone) {
            // Closing makes the conversation cancel the build.
            connection.close();
        } finally {
            synchronized (this) {
                closed = true;
                notifyAll();
            }
        }
    }

    /** Gives an empty batch after the last frame. */
    private synchronized List<Frame> nextBatch() throws InterruptedException {
        while (pending.isEmpty() && !finishing && !collectStrayOutput()) {
            wait(STRAY_POLL_MILLIS);
        }
        List<Frame> batch = List.copyOf(pending);
        pending.clear();
        pendingBytes = 0;
        notifyAll();
        return batch;
    }
}
