package dev.eciton.types.filters;

import dev.eciton.api.Doc;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Cuts a text at delimiters, by default at white space. It reads ahead, so the reader is its alone. */
@Doc("Cuts a text at delimiters, by default at white space.")
public final class StringTokenizer implements Tokenizer {
    private boolean delimsAreTokens;
    private boolean suppressDelims;
    private boolean includeDelims;
    private final Lookahead text = new Lookahead();
    private @Nullable String delims;
    private String between = "";

    @Doc("Whether each delimiter is a token of its own.")
    public void setDelimsAreTokens(boolean delimsAreTokens) {
        this.delimsAreTokens = delimsAreTokens;
    }

    @Doc("Whether the delimiters are dropped.")
    public void setSuppressDelims(boolean suppressDelims) {
        this.suppressDelims = suppressDelims;
    }

    @Doc("Whether a token includes the delimiters after it.")
    public void setIncludeDelims(boolean includeDelims) {
        this.includeDelims = includeDelims;
    }

    @Doc("The delimiting characters, in which \\n, \\r, \\t, \\f, \\s and \\\\ are escapes.")
    public void setDelims(String delims) {
        this.delims = resolveBackSlash(delims);
    }

    /** Resolves the escapes {@code \n}, {@code \r}, {@code \t} and {@code \f}, and {@code \s} for all white space. */
    public static String resolveBackSlash(String input) {
        StringBuilder result = new StringBuilder();
        boolean escaped = false;
        for (int i = 0; i < input.length(); i++) {
            char c = input.charAt(i);
            if (escaped) {
                result.append(
                        switch (c) {
                            case 'n' -> "\n";
                            case 'r' -> "\r";
                            case 't' -> "\t";
                            case 'f' -> "\f";
                            case 's' -> " \t\n\r\f";
                            default -> String.valueOf(c);
                        });
            } else if (c != '\\') {
                result.append(c);
            }
            escaped = !escaped && c == '\\';
        }
        return result.toString();
    }

    @Override
    public @Nullable String getToken(Reader in) throws IOException {
        int first = text.peek(in);
        if (first < 0) {
            return null;
        }
        between = "";
        if (delimsAreTokens && isDelimiter(first)) {
            return String.valueOf((char) text.next(in));
        }
        String word = run(in, false);
        if (!delimsAreTokens) {
            between = run(in, true);
        }
        return includeDelims ? word + between : word;
    }

    private String run(Reader in, boolean ofDelimiters) throws IOException {
        StringBuilder run = new StringBuilder();
        for (int c = text.peek(in); c >= 0 && isDelimiter(c) == ofDelimiters; c = text.peek(in)) {
            run.append((char) text.next(in));
        }
        return run.toString();
    }

    private boolean isDelimiter(int c) {
        return delims == null ? Character.isWhitespace(c) : delims.indexOf(c) >= 0;
    }

    @Override
    public String getPostToken() {
        return suppressDelims || includeDelims ? "" : between;
    }

    @Override
    public Tokenizer fresh() {
        StringTokenizer copy = new StringTokenizer();
        copy.delims = delims;
        copy.delimsAreTokens = delimsAreTokens;
        copy.suppressDelims = suppressDelims;
        copy.includeDelims = includeDelims;
        return copy;
    }
}
