package dev.eciton.types.filters;

import java.io.IOException;
import java.io.Reader;

/** A buffer between a tokenizer and its reader. */
final class Lookahead {
    private final char[] buffer = new char[1024];
    private int position;
    private int limit;

    /** The next character, which stays next; or -1 at the end. */
    int peek(Reader in) throws IOException {
        while (position == limit) {
            int count = in.read(buffer, 0, buffer.length);
            if (count < 0) {
                return -1;
            }
            position = 0;
            limit = count;
        }
        return buffer[position];
    }

    /** Takes the next character; or gives -1 at the end. */
    int next(Reader in) throws IOException {
        return peek(in) < 0 ? -1 : buffer[position++];
    }
}
