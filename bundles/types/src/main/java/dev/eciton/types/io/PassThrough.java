package dev.eciton.types.io;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives a text that is written in ISO-8859-1 the bytes of the UTF-8 property files that its values came from. Ant reads
 * those files bytewise, so there the bytes pass through. Values are known by their spelling, and one that the input
 * holds already is the input's own. The text is held in memory.
 */
final class PassThrough {
    private final Map<Character, List<Value>> byFirstForeign = new HashMap<>();
    private final Set<Integer> wideCharacters = new HashSet<>();
    private final Set<Value> inInput = ConcurrentHashMap.newKeySet();

    /** A value, with the index of its first character beyond ASCII. */
    private record Value(String text, int firstForeign, String bytewise) {}

    PassThrough(Map<String, String> utf8Values) {
        utf8Values.forEach((text, bytewise) -> {
            int first = (int) text.chars().takeWhile(c -> c < 0x80).count();
            if (first < text.length()) {
                byFirstForeign
                        .computeIfAbsent(text.charAt(first), c -> new ArrayList<>())
                        .add(new Value(text, first, bytewise));
                text.codePoints()
                        .filter(c -> c > 0xFF && bytewise.indexOf(c) < 0)
                        .forEach(wideCharacters::add);
            }
        });
        byFirstForeign
                .values()
                .forEach(values ->
                        values.sort(Comparator.comparing(value -> -value.text().length())));
    }

    /** A reader that takes in all of its input at the first read. */
    Reader input(Reader in) {
        return new Reader() {
            private @Nullable Reader whole;

            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                if (whole == null) {
                    StringWriter text = new StringWriter();
                    in.transferTo(text);
                    noteInput(text.toString());
                    whole = new StringReader(text.toString());
                }
                return whole.read(buffer, offset, length);
            }

            @Override
            public void close() throws IOException {
                in.close();
            }
        };
    }

    void noteInput(String text) {
        for (int at = 0; at < text.length(); at++) {
            for (Value value : candidates(text.charAt(at))) {
                if (text.startsWith(value.text(), at - value.firstForeign())) {
                    inInput.add(value);
                }
            }
        }
    }

    /** A writer that passes its text on when it is closed. */
    Writer output(Writer out) {
        return new StringWriter() {
            private boolean closed;

            @Override
            public void close() throws IOException {
                if (!closed) {
                    closed = true;
                    try (out) {
                        out.write(bytewise(toString()));
                    }
                }
            }
        };
    }

    private String bytewise(String text) {
        StringBuilder result = new StringBuilder(text.length());
        int done = 0;
        for (int at = 0; at < text.length(); at = Math.max(at + 1, done)) {
            Value value = valueAt(text, at, done);
            int c = text.codePointAt(at);
            if (value != null) {
                int start = at - value.firstForeign();
                result.append(text, done, start).append(value.bytewise());
                done = start + value.text().length();
            } else if (c > 0xFF && wideCharacters.contains(c)) {
                byte[] utf8 = Character.toString(c).getBytes(StandardCharsets.UTF_8);
                result.append(text, done, at).append(new String(utf8, StandardCharsets.ISO_8859_1));
                done = at + Character.charCount(c);
            }
        }
        return result.append(text, done, text.length()).toString();
    }

    private @Nullable Value valueAt(String text, int at, int earliest) {
        for (Value value : candidates(text.charAt(at))) {
            int start = at - value.firstForeign();
            if (start >= earliest && text.startsWith(value.text(), start) && !inInput.contains(value)) {
                return value;
            }
        }
        return null;
    }

    private List<Value> candidates(char c) {
        return c < 0x80 ? List.of() : byFirstForeign.getOrDefault(c, List.of());
    }
}
