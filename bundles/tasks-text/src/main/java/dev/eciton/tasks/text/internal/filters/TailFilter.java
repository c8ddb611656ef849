package dev.eciton.tasks.text.internal.filters;

import dev.eciton.api.Doc;
import dev.eciton.tasks.text.internal.io.PieceReader;
import java.util.ArrayDeque;
import java.util.Deque;

@Doc("Keeps the last lines.")
public final class TailFilter extends LineWindow {
    @Override
    PieceReader.Pieces window(PieceReader.Pieces source, long kept, long skipped) {
        Deque<String> held = new ArrayDeque<>();
        return () -> {
            String line = source.next();
            if (line == null) {
                return held.size() > skipped ? held.removeFirst() : null;
            }
            held.addLast(line);
            if (held.size() - skipped <= Math.max(kept, 0)) {
                return "";
            }
            String oldest = held.removeFirst();
            return kept < 0 ? oldest : "";
        };
    }
}
