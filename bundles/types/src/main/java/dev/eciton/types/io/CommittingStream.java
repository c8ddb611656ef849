package dev.eciton.types.io;

import java.io.IOException;
import java.io.OutputStream;

/** Commits a replacement when it is closed, unless a write has failed. */
final class CommittingStream extends OutputStream {
    private final FileReplacement replacement;
    private boolean whole = true;

    CommittingStream(FileReplacement replacement) {
        this.replacement = replacement;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        boolean before = whole;
        whole = false;
        replacement.stream().write(bytes, offset, length);
        whole = before;
    }

    @Override
    public void close() throws IOException {
        try (replacement) {
            if (whole) {
                whole = false;
                replacement.commit();
            }
        }
    }
}
