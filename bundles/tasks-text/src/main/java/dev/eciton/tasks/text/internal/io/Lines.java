package dev.eciton.tasks.text.internal.io;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Splits text after each line feed. */
public final class Lines implements PieceReader.Pieces {
    private final Reader in;
    private final char[] buffer = new char[4096];
    private int position;
    private int limit;

    public Lines(Reader in) {
        this.in = in;
    }

    @Override
    public @Nullable String next() throws IOException {
        StringBuilder line = new StringBuilder();
        while (limit >= 0) {
            int start = position;
            while (position < limit) {
                if (buffer[position++] == '\n') {
                    return line.append(buffer, start, position - start).toString();
                }
            }
            line.append(buffer, start, position - start);
            position = 0;
            limit = in.read(buffer);
        }
        return line.isEmpty() ? null : line.toString();
    }

    /** Where the LF or CRLF at the end of a line starts, or the line's length if it has none. */
    public static int endOfText(String line) {
        if (line.endsWith("\r\n")) {
            return line.length() - 2;
        }
        return line.endsWith("\n") ? line.length() - 1 : line.length();
    }
}
