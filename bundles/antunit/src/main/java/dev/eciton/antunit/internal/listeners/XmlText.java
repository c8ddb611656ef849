package dev.eciton.antunit.internal.listeners;

import java.util.Locale;

/** Makes any text safe as an XML attribute value or as element content. */
final class XmlText {
    private XmlText() {}

    /** A character that XML 1.0 cannot carry is shown as a Java escape. */
    static String escape(String text) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\t', '\n', '\r' -> out.append("&#").append(c).append(';');
                default -> {
                    if (c < ' ' || (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF) {
                        out.append(String.format(Locale.ROOT, "\\u%04x", c));
                    } else {
                        out.appendCodePoint(c);
                    }
                }
            }
        });
        return out.toString();
    }

    /** As {@link #escape}, for element content, where line feeds and tabs survive as they are. */
    static String content(String text) {
        return escape(text).replace("&#10;", "\n").replace("&#9;", "\t");
    }

    static String attribute(String name, Object value) {
        return " " + name + "=\"" + escape(value.toString()) + "\"";
    }
}
