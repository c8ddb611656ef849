package dev.eciton.tasks.archives.internal.format;

import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/** Deflates blocks of bytes on one thread. */
final class Compressor implements AutoCloseable {
    private static final int WINDOW = 32 * 1024;

    private final int level;
    private @Nullable Deflater deflater;
    private @Nullable Inflater inflater;
    private byte[] output = new byte[0];

    Compressor(int level) {
        this.level = level;
    }

    /**
     * Deflates one block of an entry. The results of an entry's blocks, joined, are one deflate stream.
     *
     * @param previous the block before, or null for the first
     */
    byte[] deflate(byte[] block, byte @Nullable [] previous, boolean last) {
        makeRoom(block.length);
        if (deflater == null) {
            deflater = new Deflater(level, true);
        } else if (deflater.finished()) {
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

    /** Whether some data is one deflate stream of just this content. */
    boolean inflatesTo(byte[] data, byte[] content) {
        makeRoom(content.length);
        if (inflater == null) {
            inflater = new Inflater(true);
        }
        inflater.reset();
        inflater.setInput(data);
        try {
            int length = inflater.inflate(output);
            return inflater.finished() && Arrays.equals(output, 0, length, content, 0, content.length);
        } catch (DataFormatException e) {
            return false;
        }
    }

    private void makeRoom(int length) {
        if (output.length < length + 128) {
            output = new byte[length + length / 8 + 128];
        }
    }

    @Override
    public void close() {
        if (deflater != null) {
            deflater.end();
        }
        if (inflater != null) {
            inflater.end();
        }
    }
}
