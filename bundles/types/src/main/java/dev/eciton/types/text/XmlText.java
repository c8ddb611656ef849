package dev.eciton.types.text;

import java.util.HexFormat;

/**
 * Escapes text for XML. The constants differ in what becomes of a character that XML 1.0 cannot hold, which an
 * {@code XMLStreamWriter} would refuse or pass on.
 */
public enum XmlText {
    /** Leaves it out, as Ant's tasks do. */
    DROPPING,
    /** Shows it as a Java escape. */
    SPELLING;

    public static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";

    /** A whole attribute, with a space before it. */
    public String attribute(String name, Object value) {
        return " " + name + "=\""
                + content(value.toString()).replace("\n", "&#xa;").replace("\t", "&#x9;") + "\"";
    }

    public String content(String text) {
        return legal(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&apos;")
                .replace("\r", "&#xd;");
    }

    /** The text with only characters that XML can hold, for a writer that does the escaping. */
    public String legal(String text) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            if (isLegal(c)) {
                out.appendCodePoint(c);
            } else if (this == SPELLING) {
                out.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            }
        });
        return out.toString();
    }

    private static boolean isLegal(int c) {
        return c == '\t'
                || c == '\n'
                || c == '\r'
                || (c >= ' ' && c < 0xD800)
                || (c >= 0xE000 && c <= 0xFFFD)
                || c > 0xFFFF;
    }
}
