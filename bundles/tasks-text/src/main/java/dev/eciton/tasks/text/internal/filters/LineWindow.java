package dev.eciton.tasks.text.internal.filters;

import dev.eciton.api.Doc;
import dev.eciton.tasks.text.internal.io.PieceReader;
import dev.eciton.types.filters.LineTokenizer;
import java.io.Reader;

/** A filter that keeps a number of lines at one end of the text. */
public abstract class LineWindow extends ParameterFilter {
    private long lines = 10;
    private long skip;

    @Doc("How many lines to keep; all, if negative. Default 10.")
    public void setLines(long lines) {
        this.lines = lines;
    }

    @Doc("How many lines to drop first.")
    public void setSkip(long skip) {
        this.skip = skip;
    }

    @Override
    final void accept(String type, String name, String value) {
        if (name.equals("lines")) {
            lines = number(name, value);
        } else if (name.equals("skip")) {
            skip = number(name, value);
        }
    }

    @Override
    public final Reader chain(Reader in) {
        LineTokenizer source = new LineTokenizer();
        source.setIncludeDelims(true);
        return new PieceReader(in, window(() -> source.getToken(in), lines, Math.max(skip, 0)));
    }

    abstract PieceReader.Pieces window(PieceReader.Pieces source, long kept, long skipped);
}
