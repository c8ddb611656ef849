package dev.eciton.tasks.test.internal.result;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What a class wrote to one stream. Beyond a megabyte it is kept in a file, which closing deletes. */
public final class Output implements Closeable {
    private static final int MOST_IN_MEMORY = 1 << 20;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Charset charset;
    private @Nullable Path file;

    Output(Charset charset) {
        this.charset = charset;
    }

    void add(byte[] more) throws IOException {
        bytes.writeBytes(more);
        if (bytes.size() > MOST_IN_MEMORY) {
            file = file == null ? Files.createTempFile("eciton-test", ".out") : file;
            // A test's thread may be interrupted, which would close a channel.
            try (OutputStream out = new FileOutputStream(file.toFile(), true)) {
                bytes.writeTo(out);
            }
            bytes.reset();
        }
    }

    public boolean isEmpty() {
        return file == null && bytes.size() == 0;
    }

    public void writeTo(Writer out) throws IOException {
        InputStream rest = new ByteArrayInputStream(bytes.toByteArray());
        try (Reader in = new InputStreamReader(
                file == null ? rest : new SequenceInputStream(new FileInputStream(file.toFile()), rest), charset)) {
            in.transferTo(out);
        }
    }

    @Override
    public void close() throws IOException {
        bytes.reset();
        if (file != null) {
            Files.deleteIfExists(file);
            file = null;
        }
    }
}
