package dev.eciton.tasks.core.internal.propertyfiles;

import dev.eciton.api.PropertyFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A property file that can be changed and written back with its comments, order, line ends and encoding. */
final class PropertyDocument {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("EEE, dd MMM yyyy HH:mm:ss Z", Locale.US);
    private static final int SORTS_SINCE = 18;
    private static final Pattern STAMP_LINE =
            Pattern.compile("#\\w{3}, \\d{1,2} \\w{3} \\d{4} \\d\\d:\\d\\d:\\d\\d [-+]\\d{4}");
    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");
    private static final Pattern NO_ENTRY = Pattern.compile("[ \t\f]*(?:[#!]|\\z)");
    private static final List<byte[]> MARKS = List.of(
            new byte[] {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF},
            new byte[] {(byte) 0xFE, (byte) 0xFF},
            new byte[] {(byte) 0xFF, (byte) 0xFE});

    private final byte[] mark;
    private final Charset charset;
    private final String lineEnd;
    private final List<Line> lines = new ArrayList<>();
    private final Map<String, String> original;
    private final Map<String, String> values;

    /** Reads a file's content, which is empty for a new file. */
    PropertyDocument(byte[] content) throws IOException {
        mark = MARKS.stream()
                .filter(known -> Arrays.equals(known, Arrays.copyOf(content, known.length)))
                .findFirst()
                .orElse(new byte[0]);
        charset = PropertyFiles.charsetOf(content);
        String text = PropertyFiles.decode(content);
        Matcher end = LINE_END.matcher(text);
        lineEnd = end.find() ? end.group() : System.lineSeparator();
        original = PropertyFiles.parse(text);
        values = new LinkedHashMap<>(original);
        for (Iterator<String> physical = text.lines().iterator(); physical.hasNext(); ) {
            lines.add(readLine(physical));
        }
    }

    private Line readLine(Iterator<String> physical) throws IOException {
        String part = physical.next();
        if (NO_ENTRY.matcher(part).lookingAt()) {
            return new Line(part, null);
        }
        StringBuilder text = new StringBuilder(part);
        while (continues(part) && physical.hasNext()) {
            part = physical.next();
            text.append(lineEnd).append(part);
        }
        return new Line(
                text.toString(),
                PropertyFiles.parse(text.toString()).keySet().stream()
                        .findFirst()
                        .orElse(null));
    }

    private static boolean continues(String line) {
        int start = line.length();
        while (start > 0 && line.charAt(start - 1) == '\\') {
            start--;
        }
        return (line.length() - start) % 2 == 1;
    }

    @Nullable
    String get(String key) {
        return values.get(key);
    }

    void put(String key, String value) {
        values.put(key, value);
    }

    void remove(String key) {
        values.remove(key);
    }

    /**
     * The file under a fresh heading, with each key once and as {@code key=value}. In a Unicode file, an unchanged entry
     * with characters beyond ASCII stays as it was written, since escapes for its bytes would garble it.
     */
    byte[] withLayout(@Nullable String comment, ZonedDateTime time) {
        List<String> out = new ArrayList<>(comment == null ? List.of() : PropertySyntax.comment(comment, charset));
        List<Line> body = lines.subList(headingLength(out), lines.size());
        out.add("#" + STAMP.format(time));
        Map<String, Integer> lastPlace = new HashMap<>();
        for (int i = 0; i < body.size(); i++) {
            lastPlace.put(body.get(i).key(), i);
        }
        for (int i = 0; i < body.size(); i++) {
            String key = body.get(i).key();
            String value = key == null ? null : values.get(key);
            String text = body.get(i).text();
            if (key == null) {
                out.add(text.isBlank() ? "" : text);
            } else if (value != null && Objects.equals(lastPlace.get(key), i)) {
                boolean unicode = !charset.equals(StandardCharsets.ISO_8859_1)
                        && text.chars().anyMatch(c -> c > 0x7F);
                out.add(unicode && value.equals(original.get(key)) ? text : PropertySyntax.entryInLayout(key, value));
            }
        }
        Map<String, String> added = new LinkedHashMap<>(values);
        added.keySet().removeAll(original.keySet());
        if (!added.isEmpty()) {
            out.add("");
        }
        added.forEach((key, value) -> out.add(PropertySyntax.entryInLayout(key, value)));
        return encode(out);
    }

    /** The entries alone, under a heading, in the order in which the JDK stores them. */
    byte[] withoutLayout(@Nullable String comment, String time) {
        Properties table = new Properties();
        values.forEach(table::setProperty);
        Map<String, String> ordered =
                Runtime.version().feature() < SORTS_SINCE ? new LinkedHashMap<>() : new TreeMap<>();
        table.forEach((key, value) -> ordered.put(key.toString(), value.toString()));
        return encode(PropertySyntax.plainFile(comment, time, ordered));
    }

    /** How many lines at the start an earlier run wrote: the same comment, and a time. */
    private int headingLength(List<String> comment) {
        int length =
                lines.stream().limit(comment.size()).map(Line::text).toList().equals(comment) ? comment.size() : 0;
        return length < lines.size()
                        && STAMP_LINE.matcher(lines.get(length).text()).matches()
                ? length + 1
                : length;
    }

    private byte[] encode(List<String> out) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(mark);
        bytes.writeBytes((String.join(lineEnd, out) + lineEnd).getBytes(charset));
        return bytes.toByteArray();
    }

    /** An entry with its continuation lines, or else a comment or a blank line, which has no key. */
    private record Line(String text, @Nullable String key) {}
}
