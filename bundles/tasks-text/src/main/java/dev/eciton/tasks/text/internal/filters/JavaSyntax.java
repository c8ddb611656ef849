package dev.eciton.tasks.text.internal.filters;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Tells code, comments and literals apart in Java source that is given to it in order, in whole lines. */
final class JavaSyntax {
    enum Part {
        CODE,
        COMMENT,
        LITERAL
    }

    private final boolean apostrophesQuote;
    private @Nullable String closer;
    private Part part = Part.CODE;

    /** With {@code apostrophesQuote} false an apostrophe is plain text, unless it encloses a quotation mark. */
    JavaSyntax(boolean apostrophesQuote) {
        this.apostrophesQuote = apostrophesQuote;
    }

    /** What each character of the next lines is part of. */
    Part[] classify(String text) {
        Part[] parts = new Part[text.length()];
        int at = 0;
        while (at < parts.length) {
            char c = text.charAt(at);
            if ("\n".equals(closer) && (c == '\n' || c == '\r')) {
                closer = null;
            }
            int end = Math.min(parts.length, at + (closer == null ? open(text, at) : advance(text, at, closer)));
            Arrays.fill(parts, at, end, part);
            at = end;
        }
        return parts;
    }

    /** Steps over code or the start of a comment or literal, and gives the length of the step. */
    private int open(String text, int at) {
        char c = text.charAt(at);
        part = Part.CODE;
        if (text.startsWith("//", at) || text.startsWith("/*", at)) {
            part = Part.COMMENT;
            closer = text.charAt(at + 1) == '/' ? "\n" : "*/";
            return 2;
        }
        if (c == '"'
                || (c == '\'' && (apostrophesQuote || text.startsWith("'\"'", at) || text.startsWith("'\\\"'", at)))) {
            part = Part.LITERAL;
            closer = String.valueOf(c);
        }
        return 1;
    }

    private int advance(String text, int at, String end) {
        if (text.startsWith(end, at)) {
            closer = null;
            return end.length();
        }
        return part == Part.LITERAL && text.charAt(at) == '\\' ? 2 : 1;
    }
}
