package dev.eciton.tasks.text.internal.filters;

import org.jspecify.annotations.Nullable;

/** Converts between tabs and spaces in one text, which is given to it in order, in whole lines. */
final class TabStops {
    private final int interval;
    private final @Nullable JavaSyntax syntax;

    TabStops(int interval, boolean spareJavaLiterals) {
        this.interval = interval;
        this.syntax = spareJavaLiterals ? new JavaSyntax(JavaSyntax.Dialect.APOSTROPHES) : null;
    }

    String removeTabs(String text) {
        JavaSyntax.Part[] parts = syntax == null ? null : syntax.classify(text);
        StringBuilder out = new StringBuilder(text.length());
        int column = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\t' && isEditable(parts, i)) {
                out.append(" ".repeat(interval - column));
            } else {
                out.append(c);
            }
            column = after(column, c);
        }
        return out.toString();
    }

    /** Turns white space that reaches a tab stop into a tab, unless it is a single space. */
    String addTabs(String text) {
        JavaSyntax.Part[] parts = syntax == null ? null : syntax.classify(text);
        StringBuilder out = new StringBuilder(text.length());
        int column = 0;
        int spaces = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            column = after(column, c);
            if ((c != ' ' && c != '\t') || !isEditable(parts, i)) {
                out.append(" ".repeat(spaces)).append(c);
                spaces = 0;
            } else if (column > 0) {
                spaces++;
            } else {
                out.append(spaces == 0 ? c : '\t');
                spaces = 0;
            }
        }
        return out.append(" ".repeat(spaces)).toString();
    }

    private static boolean isEditable(JavaSyntax.Part @Nullable [] parts, int at) {
        return parts == null || parts[at] != JavaSyntax.Part.LITERAL;
    }

    /** The distance from the last tab stop once a character has been written. */
    private int after(int column, char c) {
        return c == '\t' || c == '\n' || c == '\r' ? 0 : (column + 1) % interval;
    }
}
