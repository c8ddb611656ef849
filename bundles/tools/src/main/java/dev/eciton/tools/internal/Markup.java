package dev.eciton.tools.internal;

/** Keeps text from being read as XML or HTML. */
public final class Markup {
    private Markup() {}

    /** The text as it may stand in content or in a quoted attribute. Control characters are replaced. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            if ("<>&\"'".indexOf(c) >= 0) {
                escaped.append("&#").append(c).append(';');
            } else if ((c < ' ' && c != '\n' && c != '\t') || Character.getType(c) == Character.SURROGATE) {
                escaped.append('\uFFFD');
            } else {
                escaped.appendCodePoint(c);
            }
        });
        return escaped.toString();
    }
}
