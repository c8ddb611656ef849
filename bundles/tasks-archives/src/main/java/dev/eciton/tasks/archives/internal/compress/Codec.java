package dev.eciton.tasks.archives.internal.compress;

import dev.eciton.api.EnumeratedAttribute;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;

/** A way to compress a stream. None records a name or a time, so equal input gives equal output. */
public enum Codec {
    NONE("none", ""),
    GZIP("gzip", ".gz"),
    BZIP2("bzip2", ".bz2"),
    XZ("xz", ".xz");

    private static final int BUFFER = 64 * 1024;

    final String label;
    final String extension;

    Codec(String label, String extension) {
        this.label = label;
        this.extension = extension;
    }

    /** Closing the result closes {@code out}. */
    public OutputStream compress(OutputStream out) throws IOException {
        OutputStream buffered = new BufferedOutputStream(out, BUFFER);
        return switch (this) {
            case NONE -> buffered;
            case GZIP -> new GZIPOutputStream(buffered, BUFFER);
            case BZIP2 -> new BZip2CompressorOutputStream(buffered);
            case XZ -> new XZCompressorOutputStream(buffered);
        };
    }

    /** Reads all of several joined streams. Closing the result closes {@code in}. */
    public InputStream expand(InputStream in) throws IOException {
        InputStream buffered = new BufferedInputStream(in, BUFFER);
        return switch (this) {
            case NONE -> buffered;
            case GZIP -> new GZIPInputStream(buffered, BUFFER);
            case BZIP2 -> expandBzip2(buffered);
            case XZ -> new XZCompressorInputStream(buffered, true);
        };
    }

    private static InputStream expandBzip2(InputStream in) throws IOException {
        in.mark(2);
        if (in.read() != 'B' || in.read() != 'Z') {
            throw new IOException("Invalid bz2 file.");
        }
        in.reset();
        return new BZip2CompressorInputStream(in, true);
    }

    /** A {@code compression} attribute. */
    public static final class Choice extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return Arrays.stream(values()).map(codec -> codec.label).toArray(String[]::new);
        }

        public Codec codec() {
            return values()[getIndex()];
        }
    }
}
