package dev.eciton.tasks.process;

import dev.eciton.types.filters.FilterChain;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bytes of a stream after filter chains. */
final class FilteredInput extends InputStream {
    private final InputStream source;
    private final List<FilterChain> filters;
    private final Charset charset;
    private final ByteArrayOutputStream encoded = new ByteArrayOutputStream();
    private final Writer encoder;
    private final char[] chars = new char[4096];
    private InputStream ready = InputStream.nullInputStream();
    private @Nullable Reader reader;

    FilteredInput(InputStream source, List<FilterChain> filters, Charset charset) {
        this.source = source;
        this.filters = filters;
        this.charset = charset;
        this.encoder = new OutputStreamWriter(encoded, charset);
    }

    @Override
    public int read() throws IOException {
        return fill() ? ready.read() : -1;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        return fill() ? ready.read(buffer, offset, length) : -1;
    }

    private boolean fill() throws IOException {
        if (reader == null) {
            reader = FilterChain.apply(filters, new InputStreamReader(source, charset));
        }
        while (ready.available() == 0) {
            int count = reader.read(chars);
            if (count < 0) {
                return false;
            }
            encoder.write(chars, 0, count);
            encoder.flush();
            ready = new ByteArrayInputStream(encoded.toByteArray());
            encoded.reset();
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        try (source) {
            if (reader != null) {
                reader.close();
            }
        }
    }
}
