package dev.eciton.daemon.internal.client;

import dev.eciton.daemon.internal.jvm.Linux;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Descriptor 0 while it is the client's. As in a fresh process it is unbuffered, and a child can inherit it. A wait for
 * input can be interrupted, so that cancelling a build at a prompt does not cost the daemon.
 */
final class DirectInput extends FileInputStream {
    private static final int POLL_MILLIS = 50;

    private final Linux linux;
    private volatile @Nullable BooleanSupplier mayRead;

    DirectInput(Linux linux) {
        super(FileDescriptor.in);
        this.linux = linux;
    }

    /** Sets when input that is there may be taken. With null, reading does not look first. */
    void readWhen(@Nullable BooleanSupplier condition) {
        mayRead = condition;
    }

    @Override
    public int read() throws IOException {
        awaitInput();
        return super.read();
    }

    @Override
    public int read(byte[] buffer) throws IOException {
        return read(buffer, 0, buffer.length);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (length > 0) {
            awaitInput();
        }
        return super.read(buffer, offset, length);
    }

    private void awaitInput() throws InterruptedIOException {
        for (BooleanSupplier condition = mayRead; condition != null; condition = mayRead) {
            if (linux.poll(POLL_MILLIS, 0)[0] != 0) {
                if (condition.getAsBoolean()) {
                    return;
                }
                linux.poll(POLL_MILLIS, -1);
            }
            if (Thread.currentThread().isInterrupted()) {
                throw new InterruptedIOException("Interrupted while waiting for input");
            }
        }
    }
}
