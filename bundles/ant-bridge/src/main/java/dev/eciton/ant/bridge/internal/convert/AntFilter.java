package dev.eciton.ant.bridge.internal.convert;

import dev.eciton.types.filters.ChainableReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A filter written for Ant, in a native chain. Its readers share its state, and need the thread's context for as long
 * as they are read, so each text is filtered whole before the next.
 */
final class AntFilter implements ChainableReader, Adapter {
    private final Converter converter;
    private final Object original;
    private final UnaryOperator<Reader> filter;

    AntFilter(Converter converter, org.apache.tools.ant.filters.ChainableReader original) {
        this(converter, original, original::chain);
    }

    AntFilter(Converter converter, Object original, UnaryOperator<Reader> filter) {
        this.converter = converter;
        this.original = original;
        this.filter = filter;
    }

    @Override
    public Object original() {
        return original;
    }

    @Override
    public Reader chain(Reader in) {
        return new Reader() {
            private @Nullable Reader filtered;

            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                if (filtered == null) {
                    filtered = new StringReader(apply(in));
                }
                return filtered.read(buffer, offset, length);
            }

            @Override
            public void close() throws IOException {
                in.close();
            }
        };
    }

    private String apply(Reader in) throws IOException {
        StringWriter source = new StringWriter();
        in.transferTo(source);
        try {
            return converter.call(original, () -> {
                StringWriter result = new StringWriter();
                try (Reader reader = filter.apply(new StringReader(source.toString()))) {
                    if (reader instanceof org.apache.tools.ant.filters.BaseFilterReader base) {
                        base.setProject(converter.ant());
                    }
                    reader.transferTo(result);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                return result.toString();
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
