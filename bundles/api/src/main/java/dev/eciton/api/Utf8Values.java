package dev.eciton.api;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The state behind {@link PropertyFiles#utf8Values}. Thread-safe. */
final class Utf8Values {
    /** A value is used in pieces, since references in it are expanded and filters may change its line ends. */
    private static final Pattern BETWEEN_PIECES = Pattern.compile("\\$\\{[^}]*}|[\r\n$]");

    private final Map<String, String> asLatin1 = new ConcurrentHashMap<>();

    void add(Map<String, String> entries, byte[] content) throws IOException {
        Map<String, String> bytewise = PropertyFiles.parse(new String(content, StandardCharsets.ISO_8859_1));
        entries.forEach((key, value) -> {
            String bytewiseKey = new String(key.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
            String[] pieces = BETWEEN_PIECES.split(value, -1);
            String[] others =
                    BETWEEN_PIECES.split(bytewise.getOrDefault(key, bytewise.getOrDefault(bytewiseKey, value)), -1);
            for (int i = 0; i < pieces.length && pieces.length == others.length; i++) {
                if (!pieces[i].equals(others[i])) {
                    asLatin1.put(pieces[i].trim(), others[i].trim());
                }
            }
        });
    }

    Map<String, String> asLatin1() {
        return Collections.unmodifiableMap(asLatin1);
    }
}
