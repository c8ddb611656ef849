package dev.eciton.tasks.text.internal.tokens;

import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.types.filters.ChainableReader;
import dev.eciton.types.filters.FileTokenizer;
import dev.eciton.types.filters.StringFilter;
import java.io.Reader;

/** A string filter that may also stand directly in a filter chain. */
public abstract class StandaloneStringFilter extends ProjectComponent implements StringFilter, ChainableReader {
    private boolean byLine = true;

    @Doc("Directly in a filter chain: filters each line, not the whole text at once. Default true.")
    public void setByLine(boolean byLine) {
        this.byLine = byLine;
    }

    @Override
    public final Reader chain(Reader in) {
        TokenFilter tokens = new TokenFilter();
        if (!byLine) {
            tokens.add(new FileTokenizer());
        }
        tokens.add(this);
        return tokens.chain(in);
    }
}
