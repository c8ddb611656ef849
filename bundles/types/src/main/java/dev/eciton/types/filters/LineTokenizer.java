package dev.eciton.types.filters;

import dev.eciton.api.Doc;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Cuts a text into lines, which end in CR, LF or both. It reads ahead, so the reader is its alone. */
@Doc("Cuts a text into lines.")
public final class LineTokenizer implements Tokenizer {
    private boolean includeDelims;
    private final Lookahead text = new Lookahead();
    private String lineEnd = "";

    @Doc("Whether a token includes its line's end.")
    public void setIncludeDelims(boolean includeDelims) {
        this.includeDelims = includeDelims;
    }

    @Override
    public @Nullable String getToken(Reader in) throws IOException {
        if (text.peek(in) < 0) {
            return null;
        }
        StringBuilder line = new StringBuilder();
        int c = text.next(in);
        while (c >= 0 && c != '\n' && c != '\r') {
            line.append((char) c);
            c = text.next(in);
        }
        lineEnd = c < 0 ? "" : c == '\n' ? "\n" : "\r";
        if (c == '\r' && text.peek(in) == '\n') {
            text.next(in);
            lineEnd = "\r\n";
        }
        return (includeDelims ? line.append(lineEnd) : line).toString();
    }

    @Override
    public String getPostToken() {
        return includeDelims ? "" : lineEnd;
    }

    @Override
    public Tokenizer fresh() {
        LineTokenizer copy = new LineTokenizer();
        copy.includeDelims = includeDelims;
        return copy;
    }
}
