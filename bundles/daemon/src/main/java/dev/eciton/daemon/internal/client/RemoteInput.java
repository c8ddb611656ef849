package dev.eciton.daemon.internal.client;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.Objects;

/** The client's standard input. It is fetched only when the build asks, so what it leaves stays with the client. */
final class RemoteInput extends InputStream {
    private final Runnable askClient;
    private ByteBuffer received = ByteBuffer.allocate(0);
    private int mark = -1;
    private int markLimit;
    private boolean asked;
    private boolean ended;

    RemoteInput(Runnable askClient) {
        this.askClient = askClient;
    }

    /** Takes the client's answer, which is empty at the end of its input. */
    synchronized void receive(byte[] bytes) {
        int marked = mark < 0 ? 0 : received.position() - mark;
        if (marked > markLimit) {
            mark = -1;
            marked = 0;
        }
        received.position(received.position() - marked);
        received = ByteBuffer.allocate(received.remaining() + bytes.length)
                .put(received)
                .put(bytes)
                .position(marked);
        mark = Math.min(mark, 0);
        asked = false;
        ended |= bytes.length == 0;
        notifyAll();
    }

    synchronized void end() {
        ended = true;
        notifyAll();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public synchronized int read(byte[] buffer, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, buffer.length);
        if (length == 0) {
            return 0;
        }
        try {
            while (available() == 0 && !ended) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while waiting for input");
        }
        int count = Math.min(length, received.remaining());
        received.get(buffer, offset, count);
        return count == 0 ? -1 : count;
    }

    /** Lets a task give back what it offered to a child process in vain. */
    @Override
    public boolean markSupported() {
        return true;
    }

    @Override
    public synchronized void mark(int limit) {
        mark = received.position();
        markLimit = limit;
    }

    @Override
    public synchronized void reset() throws IOException {
        if (mark < 0) {
            throw new IOException("There is no mark, or too much was read since");
        }
        received.position(mark);
    }

    /** Asks for more if there is none, since some readers poll and never block. */
    @Override
    public synchronized int available() {
        if (!received.hasRemaining() && !asked && !ended) {
            asked = true;
            askClient.run();
        }
        return received.remaining();
    }
}
