package dev.eciton.protocol;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.util.List;

/**
 * Frames over a blocking channel. One thread may read while any write. Interrupting a thread in either closes the
 * channel.
 */
public final class Connection implements Closeable {
    /** Well above the room that systems give to arguments and environment. */
    public static final int LARGEST_PAYLOAD = 16 << 20;

    private static final int HEADER = 1 + Integer.BYTES;

    private final ByteChannel channel;
    private final Message[] kinds = Message.values();
    private final ByteBuffer received = ByteBuffer.allocate(32 * 1024).flip();

    public Connection(ByteChannel channel) {
        this.channel = channel;
    }

    /**
     * Waits for the next frame.
     *
     * @throws EOFException if the other side has gone
     * @throws ProtocolException if the bytes are no frame
     */
    public Frame read() throws IOException {
        ByteBuffer header = ByteBuffer.wrap(take(HEADER));
        int code = header.get();
        int length = header.getInt();
        if (code < 0 || code >= kinds.length || length < 0 || length > LARGEST_PAYLOAD) {
            throw new ProtocolException("Not a frame: kind " + code + ", length " + length);
        }
        return new Frame(kinds[code], take(length));
    }

    public void write(Frame frame) throws IOException {
        write(List.of(frame));
    }

    /** Writes frames in one piece. */
    public synchronized void write(List<Frame> frames) throws IOException {
        int size = 0;
        for (Frame frame : frames) {
            if (frame.payload().length > LARGEST_PAYLOAD) {
                throw new ProtocolException("A " + frame.kind() + " frame is too long");
            }
            size += HEADER + frame.payload().length;
        }
        ByteBuffer bytes = ByteBuffer.allocate(size);
        for (Frame frame : frames) {
            bytes.put((byte) frame.kind().ordinal())
                    .putInt(frame.payload().length)
                    .put(frame.payload());
        }
        bytes.flip();
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            // Nothing is buffered, so nothing is lost.
        }
    }

    private byte[] take(int length) throws IOException {
        byte[] bytes = new byte[length];
        for (int filled = 0; filled < length; ) {
            if (!received.hasRemaining()) {
                int count = channel.read(received.clear());
                received.flip();
                if (count < 0) {
                    throw new EOFException("The connection was closed");
                }
            }
            int count = Math.min(length - filled, received.remaining());
            received.get(bytes, filled, count);
            filled += count;
        }
        return bytes;
    }
}
