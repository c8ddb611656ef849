package dev.eciton.tasks.text.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A reader whose text is produced piece by piece, on demand. */
public final class PieceReader extends Reader {
    /** Produces the pieces. */
    public interface Pieces {
        /** The next piece, which may be empty, or null at the end. */
        @Nullable
        String next() throws IOException;
    }

    /** A change to a whole text. */
    public interface Edit {
        String apply(String text) throws IOException;
    }

    private final Closeable source;
    private final Pieces pieces;
    private @Nullable String piece = "";
    private int position;

    public PieceReader(Closeable source, Pieces pieces) {
        this.source = source;
        this.pieces = pieces;
    }

    /** Edits each line with its line feed. Null drops the line. */
    public static Reader byLine(Reader in, Function<String, @Nullable String> edit) {
        Lines lines = new Lines(in);
        return new PieceReader(in, () -> {
            String line = lines.next();
            return line == null ? null : Objects.requireNonNullElse(edit.apply(line), "");
        });
    }

    /** Edits the whole text at once, when it is first asked for. */
    public static Reader whole(Reader in, Edit edit) {
        AtomicBoolean done = new AtomicBoolean();
        return new PieceReader(in, () -> done.getAndSet(true) ? null : edit.apply(readAll(in)));
    }

    public static String readAll(Reader in) throws IOException {
        StringWriter text = new StringWriter();
        in.transferTo(text);
        return text.toString();
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int filled = 0;
        while (filled < length && piece != null) {
            int count = Math.min(length - filled, piece.length() - position);
            if (count == 0) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new InterruptedIOException("cancelled");
                }
                piece = pieces.next();
                position = 0;
            } else {
                piece.getChars(position, position + count, buffer, offset + filled);
                position += count;
                filled += count;
            }
        }
        return filled == 0 && length > 0 ? -1 : filled;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
