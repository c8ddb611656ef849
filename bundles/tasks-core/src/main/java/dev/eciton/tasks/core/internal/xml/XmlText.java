package dev.eciton.tasks.core.internal.xml;

/** Escapes text for XML. Characters that XML 1.0 cannot hold are left out. */
public final class XmlText {
    public static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";

    private XmlText() {}

    /** For an attribute's value, where a parser would turn literal line breaks and tabs into spaces. */
    public static String attribute(String text) {
        return content(text).replace("\n", "&#xa;").replace("\t", "&#x9;");
    }

    static String content(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (c) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '"' -> out.append("&quot;");
                case '\'' -> out.append("&apos;");
                case '\r' -> out.append("&#xd;");
                default -> {
                    if (isLegal(c)) {
                        out.appendCodePoint(c);
                    }
                }
            }
        });
        return out.toString();
    }

    private static boolean isLegal(int c) {
        return c == '\t' || c == '\n' || (c >= ' ' && c < 0xD800) || (c >= 0xE000 && c <= 0xFFFD) || c > 0xFFFF;
    }
}
