package dev.eciton.tasks.text.internal.filters;

import dev.eciton.api.Doc;
import dev.eciton.tasks.text.internal.io.PieceReader;
import java.util.concurrent.atomic.AtomicLong;

@Doc("Keeps the first lines.")
public final class HeadFilter extends LineWindow {
    @Override
    PieceReader.Pieces window(PieceReader.Pieces source, long kept, long skipped) {
        AtomicLong read = new AtomicLong();
        return () -> {
            long place = read.incrementAndGet() - skipped;
            String line = kept > 0 && place > kept ? null : source.next();
            return line != null && place <= 0 ? "" : line;
        };
    }
}
