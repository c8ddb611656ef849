package dev.eciton.tasks.process;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Cuts bytes into lines, at a line feed, a carriage return or both. */
abstract class LineStream extends OutputStream {
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private boolean afterReturn;

    /** Takes a line without its end. */
    abstract void line(ByteArrayOutputStream line) throws IOException;

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        int start = offset;
        for (int i = offset; i < offset + length; i++) {
            byte b = bytes[i];
            if (b == '\n' || b == '\r') {
                pending.write(bytes, start, i - start);
                start = i + 1;
                if (b == '\r' || !afterReturn) {
                    endLine();
                }
            }
            afterReturn = b == '\r';
        }
        pending.write(bytes, start, offset + length - start);
    }

    private void endLine() throws IOException {
        line(pending);
        pending.reset();
    }

    @Override
    public synchronized void close() throws IOException {
        if (pending.size() > 0) {
            endLine();
        }
    }
}
