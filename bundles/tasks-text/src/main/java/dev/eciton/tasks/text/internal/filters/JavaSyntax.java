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

    private final Dialect dialect;
    private @Nullable String closer;
    private Part part = Part.CODE;

    /** Each of Ant's filters knows a part of the language, and results depend on which. */
    enum Dialect {
        /** An apostrophe is plain text, and a backslash escapes a quotation mark even outside a string. */
        ESCAPES,
        /** Apostrophes enclose a literal, and a backslash is plain text. */
        APOSTROPHES
    }

    JavaSyntax(Dialect dialect) {
        this.dialect = dialect;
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
        if (c == '"' || (c == '\'' && dialect == Dialect.APOSTROPHES)) {
            part = Part.LITERAL;
            closer = String.valueOf(c);
        }
        return step(text, at);
    }

    private int advance(String text, int at, String end) {
        if (text.startsWith(end, at)) {
            closer = null;
            return end.length();
        }
        return part == Part.LITERAL ? step(text, at) : 1;
    }

    private int step(String text, int at) {
        return dialect == Dialect.ESCAPES && (text.startsWith("\\\"", at) || text.startsWith("\\\\", at)) ? 2 : 1;
    }
}
