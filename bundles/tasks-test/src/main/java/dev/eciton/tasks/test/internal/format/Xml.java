package dev.eciton.tasks.test.internal.format;

import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/**
 * Writes markup in which any text is safe. {@code XMLStreamWriter} would pass on characters that XML cannot hold, and
 * lose the line breaks of an attribute.
 */
public final class Xml {
    private final Writer out;
    private final boolean spellsIllegal;

    /**
     * A writer of markup.
     *
     * @param spellsIllegal whether a character that XML cannot hold becomes a text such as "&amp;#27;", or is dropped
     */
    public Xml(Writer out, boolean spellsIllegal) {
        this.out = out;
        this.spellsIllegal = spellsIllegal;
    }

    /** Writes what is markup already. */
    public Xml raw(String markup) throws IOException {
        out.write(markup);
        return this;
    }

    /** Writes an attribute, unless its value is null. */
    public Xml attribute(String name, @Nullable Object value) throws IOException {
        if (value != null) {
            raw(" " + name + "=\"");
            String text = value.toString();
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                if (c == '\n' || c == '\r' || c == '\t') {
                    out.write("&#x" + Integer.toHexString(c) + ";");
                } else {
                    escape(c);
                }
            }
            raw("\"");
        }
        return this;
    }

    public Xml text(String text) throws IOException {
        text().write(text);
        return this;
    }

    /** A writer whose characters become text. */
    public Writer text() {
        return new Characters() {
            @Override
            void take(char c) throws IOException {
                escape(c);
            }
        };
    }

    /** A writer whose characters go inside a CDATA section, which it splits where they would end it. */
    public Writer data() {
        return new Characters() {
            private int brackets;

            @Override
            void take(char c) throws IOException {
                if (isLegal(c)) {
                    out.write(c == '>' && brackets >= 2 ? "]]><![CDATA[>" : String.valueOf(c));
                    brackets = c == ']' ? brackets + 1 : 0;
                }
            }
        };
    }

    private void escape(char c) throws IOException {
        switch (c) {
            case '<' -> out.write("&lt;");
            case '>' -> out.write("&gt;");
            case '&' -> out.write("&amp;");
            case '"' -> out.write("&quot;");
            default -> {
                if (isLegal(c)) {
                    out.write(c);
                } else if (spellsIllegal) {
                    out.write("&amp;#" + (int) c + ";");
                }
            }
        }
    }

    /** Half a surrogate pair counts: the encoder replaces one that stands alone. */
    private static boolean isLegal(char c) {
        return c >= ' ' ? c < 0xFFFE : c == '\n' || c == '\r' || c == '\t';
    }

    private abstract static class Characters extends Writer {
        abstract void take(char c) throws IOException;

        @Override
        public void write(char[] chars, int offset, int length) throws IOException {
            for (int i = offset; i < offset + length; i++) {
                take(chars[i]);
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
