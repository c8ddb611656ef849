package dev.eciton.tasks.process;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes to several streams, and closes them all. */
final class Tee extends OutputStream {
    private final List<OutputStream> targets;

    Tee(List<OutputStream> targets) {
        this.targets = targets;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        for (OutputStream target : targets) {
            target.write(bytes, offset, length);
        }
    }

    @Override
    public synchronized void close() throws IOException {
        for (OutputStream target : targets) {
            target.close();
        }
    }
}
