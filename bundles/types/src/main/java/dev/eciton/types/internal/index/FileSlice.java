package dev.eciton.types.internal.index;

import java.io.EOFException;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A run of a file's bytes. It fails if the file ends too soon. */
final class FileSlice extends InputStream {
    private final InputStream in;
    private long left;

    /** The next bytes of a stream, which is closed with the slice. */
    FileSlice(InputStream in, long length) {
        this.in = in;
        this.left = length;
    }

    /** Opens a file at an offset. */
    static InputStream at(File file, long offset) throws IOException {
        InputStream in = new FileInputStream(file);
        try {
            in.skipNBytes(offset);
            return in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        if (left == 0) {
            return -1;
        }
        int count = in.read(buffer, offset, (int) Math.min(length, left));
        if (count < 0) {
            throw new EOFException("The archive ends inside an entry");
        }
        left -= count;
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
