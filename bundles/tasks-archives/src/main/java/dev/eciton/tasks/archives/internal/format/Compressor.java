package dev.eciton.tasks.archives.internal.format;

import java.util.Arrays;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/** Deflates blocks of bytes on one thread. */
final class Compressor implements AutoCloseable {
    private static final int WINDOW = 32 * 1024;

    private final Deflater deflater;
    private byte[] output = new byte[0];

    Compressor(int level) {
        deflater = new Deflater(level, true);
    }

    /**
     * Deflates one block of an entry. The results of an entry's blocks, joined, are one deflate stream.
     *
     * @param previous the block before, or null for the first
     */
    byte[] deflate(byte[] block, byte @Nullable [] previous, boolean last) {
        if (output.length < block.length + 128) {
            output = new byte[block.length + block.length / 8 + 128];
        }
        if (deflater.finished()) {
            deflater.reset();
        }
        if (previous != null) {
            deflater.setDictionary(previous, previous.length - WINDOW, WINDOW);
        }
        deflater.setInput(block);
        if (last) {
            deflater.finish();
        }
        int length = 0;
        while (true) {
            length += deflater.deflate(
                    output, length, output.length - length, last ? Deflater.NO_FLUSH : Deflater.SYNC_FLUSH);
            if (length == output.length) {
                output = Arrays.copyOf(output, 2 * length);
            } else if (last ? deflater.finished() : deflater.needsInput()) {
                return Arrays.copyOf(output, length);
            }
        }
    }

    @Override
    public void close() {
        deflater.end();
    }
}
