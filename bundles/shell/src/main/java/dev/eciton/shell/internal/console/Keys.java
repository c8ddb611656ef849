package dev.eciton.shell.internal.console;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;

/**
 * The terminal's input as a command reads it. It reads only what is there, because a read that blocks cannot be
 * interrupted, and would take a key from the next prompt. Closing it does nothing.
 */
final class Keys extends InputStream {
    static final int CTRL_D = 4;

    private static final long POLL_MILLIS = 20;

    private final InputStream terminal = new FileInputStream(FileDescriptor.in);

    @Override
    public int read() throws IOException {
        try {
            while (terminal.available() == 0) {
                Thread.sleep(POLL_MILLIS);
            }
            // A reader that was cancelled as it woke must leave the key for the prompt.
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
        int key = terminal.read();
        return key == CTRL_D ? -1 : key;
    }

    /** One byte at a time, so that what is typed ahead stays for the prompt. */
    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        int key = read();
        if (key < 0) {
            return -1;
        }
        buffer[offset] = (byte) key;
        return 1;
    }
}
