package dev.eciton.tasks.archives.internal.compress;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;

/** A way to compress a stream, named as in a build file. None records a name or a time, so equal input gives equal output. */
public enum Codec {
    none(""),
    gzip(".gz"),
    bzip2(".bz2"),
    xz(".xz");

    private static final int BUFFER = 64 * 1024;

    final String extension;

    Codec(String extension) {

        this.extension = extension;
    }

    /** Closing the result closes {@code out}. */
    public OutputStream compress(OutputStream out) throws IOException {
        OutputStream buffered = new BufferedOutputStream(out, BUFFER);
        return switch (this) {
            case none -> buffered;
            case gzip -> new GZIPOutputStream(buffered, BUFFER);
            case bzip2 -> new BZip2CompressorOutputStream(buffered);
            case xz -> new XZCompressorOutputStream(buffered);
        };
    }

    /** Reads all of several joined streams. Closing the result closes {@code in}. */
    public InputStream expand(InputStream in) throws IOException {
        InputStream buffered = new BufferedInputStream(in, BUFFER);
        return switch (this) {
            case none -> buffered;
            case gzip -> new GZIPInputStream(buffered, BUFFER);
            case bzip2 -> expandBzip2(buffered);
            case xz -> new XZCompressorInputStream(buffered, true);
        };
    }

    private static InputStream expandBzip2(InputStream in) throws IOException {
        in.mark(2);
        if (in.read() != 'B' || in.read() != 'Z') {
            throw new IOException("it is not in the bz2 format");
        }
        in.reset();
        return new BZip2CompressorInputStream(in, true);
    }
}
