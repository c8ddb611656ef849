package dev.eciton.tasks.archives.internal;

import dev.eciton.types.io.Bulk;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Copies content of any length. */
public final class Streams {
    private static final int BUFFER = 16 * 1024;

    private Streams() {}

    /** Copies all of a stream, unless the build is cancelled, and gives the number of bytes. */
    public static long copy(InputStream in, OutputStream out) throws IOException {
        byte[] buffer = new byte[BUFFER];
        long total = 0;
        for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
            Bulk.checkInterrupted();
            out.write(buffer, 0, length);
            total += length;
        }
        return total;
    }
}
