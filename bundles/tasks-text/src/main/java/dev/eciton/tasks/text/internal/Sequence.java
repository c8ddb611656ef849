package dev.eciton.tasks.text.internal;

import dev.eciton.tasks.text.internal.io.PieceReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads texts one after the other, and opens each only when it is reached. */
final class Sequence extends Reader {
    /** A text that can be opened. */
    interface Part {
        Reader open() throws IOException;
    }

    private final Iterator<Part> parts;
    private @Nullable Reader current;

    Sequence(List<Part> parts) {
        this.parts = parts.iterator();
    }

    /** A part that ends with a line break, which is added unless it is there. */
    static Part terminated(Part part, String eol) {
        return () -> {
            Reader in = part.open();
            StringBuilder tail = new StringBuilder();
            char[] buffer = new char[4096];
            Deque<String> missing = new ArrayDeque<>(List.of(eol));
            return new PieceReader(in, () -> {
                int count = in.read(buffer);
                if (count < 0) {
                    return eol.contentEquals(tail) ? null : missing.poll();
                }
                int kept = Math.min(count, eol.length());
                tail.append(buffer, count - kept, kept).delete(0, Math.max(0, tail.length() - eol.length()));
                return new String(buffer, 0, count);
            });
        };
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        while (current != null || parts.hasNext()) {
            if (current == null) {
                current = parts.next().open();
            }
            int count = current.read(buffer, offset, length);
            if (count >= 0) {
                return count;
            }
            close();
        }
        return -1;
    }

    @Override
    public void close() throws IOException {
        Reader open = current;
        current = null;
        if (open != null) {
            open.close();
        }
    }
}
