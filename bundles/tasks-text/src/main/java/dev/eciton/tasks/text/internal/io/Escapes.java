package dev.eciton.tasks.text.internal.io;

import java.util.HexFormat;

/** Unicode escapes, as property files and Java source have them. */
public final class Escapes {
    private static final int UNICODE_ESCAPE_LENGTH = 6;

    private Escapes() {}

    /** Writes each character beyond ASCII as a Unicode escape. */
    public static String toAscii(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < 0x80) {
                out.append(c);
            } else {
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        return out.toString();
    }

    /** Turns Unicode escapes into their characters. */
    public static String fromAscii(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            if (text.startsWith("\\\\", i)) {
                out.append("\\\\");
                i++;
            } else if (isUnicodeEscape(text, i)) {
                out.append((char) HexFormat.fromHexDigits(text, i + 2, i + UNICODE_ESCAPE_LENGTH));
                i += UNICODE_ESCAPE_LENGTH - 1;
            } else {
                out.append(text.charAt(i));
            }
        }
        return out.toString();
    }

    private static boolean isUnicodeEscape(String text, int at) {
        boolean escape = text.startsWith("\\u", at) && at + UNICODE_ESCAPE_LENGTH <= text.length();
        for (int i = at + 2; escape && i < at + UNICODE_ESCAPE_LENGTH; i++) {
            escape = HexFormat.isHexDigit(text.charAt(i));
        }
        return escape;
    }
}
