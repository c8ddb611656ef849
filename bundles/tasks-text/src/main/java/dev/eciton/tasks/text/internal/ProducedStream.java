package dev.eciton.tasks.text.internal;

import dev.eciton.types.Resource;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.TextCodec;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Bytes that are produced step by step as they are read. */
abstract class ProducedStream extends InputStream {
    private static final int STEP = 8192;

    private final ByteArrayOutputStream produced = new ByteArrayOutputStream();
    private InputStream ready = InputStream.nullInputStream();
    private boolean more = true;

    /** Writes the next bytes, always to the same stream, and tells whether more may follow. */
    abstract boolean produce(OutputStream out) throws IOException;

    /** The bytes of a text. */
    static InputStream of(Reader text, TextCodec codec) {
        return new ProducedStream() {
            private final char[] buffer = new char[STEP];
            private @Nullable Writer writer;

            @Override
            boolean produce(OutputStream out) throws IOException {
                writer = writer == null ? codec.writer(out) : writer;
                int count = text.read(buffer);
                if (count < 0) {
                    writer.close();
                } else {
                    writer.write(buffer, 0, count);
                }
                return count >= 0;
            }

            @Override
            public void close() throws IOException {
                text.close();
            }
        };
    }

    /** The bytes of resources, one after the other. */
    static InputStream of(List<Resource> resources) {
        Iterator<Resource> rest = resources.iterator();
        return new ProducedStream() {
            private InputStream current = InputStream.nullInputStream();

            @Override
            boolean produce(OutputStream out) throws IOException {
                byte[] bytes = current.readNBytes(STEP);
                out.write(bytes);
                if (bytes.length == STEP) {
                    return true;
                }
                current.close();
                if (!rest.hasNext()) {
                    return false;
                }
                current = rest.next().getInputStream();
                return true;
            }

            @Override
            public void close() throws IOException {
                current.close();
            }
        };
    }

    @Override
    public final int read() throws IOException {
        return fill() ? ready.read() : -1;
    }

    @Override
    public final int read(byte[] buffer, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        return fill() ? ready.read(buffer, offset, length) : -1;
    }

    private boolean fill() throws IOException {
        while (more && ready.available() == 0) {
            Bulk.checkInterrupted();
            more = produce(produced);
            ready = new ByteArrayInputStream(produced.toByteArray());
            produced.reset();
        }
        return ready.available() > 0;
    }
}
