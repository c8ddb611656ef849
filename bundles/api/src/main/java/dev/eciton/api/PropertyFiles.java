package dev.eciton.api;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads property files in the encodings that people save them in. */
public final class PropertyFiles {
    private PropertyFiles() {}

    /** Reads a stream to its end, decodes it as {@link #decode} does, and gives the entries in the file's order. */
    public static Map<String, String> read(InputStream in) throws IOException {
        return parse(decode(bytesOf(in)));
    }

    /**
     * As {@link #read(InputStream)}, for a build. It warns of a file that is UTF-8 but for stray bytes, and adds the
     * values of one that is UTF-8 to {@link #utf8Values}.
     *
     * @param name what the warning calls the file
     */
    public static Map<String, String> read(InputStream in, Project project, String name) throws IOException {
        byte[] content = bytesOf(in);
        Map<String, String> entries = parse(decode(content));
        if (charsetOf(content).equals(StandardCharsets.UTF_8)) {
            project.getBuild().getState(Utf8Values.class, Utf8Values::new).add(entries, content);
        } else {
            warnOfStrayByte(content, project, name);
        }
        return entries;
    }

    /**
     * The text beyond ASCII that a build has read from UTF-8 property files. Each piece maps to what it is when read as
     * ISO-8859-1, as Ant reads it. Writing that in ISO-8859-1 gives the file's own bytes, which builds rely on.
     */
    public static Map<String, String> utf8Values(Build build) {
        return build.getState(Utf8Values.class, Utf8Values::new).asLatin1();
    }

    private static void warnOfStrayByte(byte[] content, Project project, String name) {
        String text = new String(content, StandardCharsets.UTF_8);
        int first = text.indexOf('\uFFFD');
        if (first < 0) {
            return;
        }
        long stray = text.chars().filter(c -> c == '\uFFFD').count();
        if (text.chars().filter(c -> c > 0x7F).count() >= 2 * stray) {
            project.log(
                    name + ":" + text.substring(0, first + 1).lines().count()
                            + ": this line has a byte that is not UTF-8, so the whole file is read as ISO-8859-1."
                            + " Mend the line to have it read as UTF-8.",
                    Project.MSG_WARN);
        }
    }

    /**
     * Gives the entries of a property file's text, in order.
     *
     * @throws IOException for a malformed Unicode escape; the message names the line
     */
    public static Map<String, String> parse(String text) throws IOException {
        Map<String, String> entries = new LinkedHashMap<>();
        try {
            new Collector(entries).load(new StringReader(withoutMark(text)));
        } catch (IllegalArgumentException e) {
            Pattern malformed = Pattern.compile("^(?!\\s*[#!])(?:[^\\\\]|\\\\[^u])*+\\\\u(?!\\p{XDigit}{4})");
            List<String> lines = text.lines()
                    .map(line -> line.replaceAll("(?<!\\\\)\\\\u\\p{XDigit}{4}", ""))
                    .toList();
            int line = IntStream.range(0, lines.size())
                            .filter(i -> malformed.matcher(lines.get(i)).find())
                            .findFirst()
                            .orElse(lines.size() - 1)
                    + 1;
            throw new IOException("line " + line + " has a malformed \\uxxxx escape; write a backslash as \\\\", e);
        }
        return entries;
    }

    /** Decodes a property file in the encoding that {@link #charsetOf} finds, without a byte-order mark. */
    public static String decode(byte[] content) {
        int start = startsWith(content, 0xEF, 0xBB, 0xBF) ? 3 : 0;
        return withoutMark(new String(content, start, content.length - start, charsetOf(content)));
    }

    /**
     * Gives UTF-16, of the right byte order, where there is its mark or the zero bytes of mostly Latin text; UTF-8
     * where there are bytes beyond ASCII and all are valid UTF-8; and otherwise ISO-8859-1.
     */
    public static Charset charsetOf(byte[] content) {
        int[] zeros = new int[2];
        boolean ascii = true;
        for (int i = 0; i < content.length; i++) {
            zeros[i % 2] += content[i] == 0 ? 1 : 0;
            ascii &= content[i] >= 0;
        }
        if (startsWith(content, 0xFE, 0xFF) || (zeros[0] > content.length / 8 && zeros[0] > 4 * zeros[1])) {
            return StandardCharsets.UTF_16BE;
        }
        if (startsWith(content, 0xFF, 0xFE) || (zeros[1] > content.length / 8 && zeros[1] > 4 * zeros[0])) {
            return StandardCharsets.UTF_16LE;
        }
        boolean utf8 = !ascii
                && !StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(content), CharBuffer.allocate(content.length), true)
                        .isError();
        return utf8 ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1;
    }

    private static String withoutMark(String text) {
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static boolean startsWith(byte[] content, int... prefix) {
        return content.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> content[i] == (byte) prefix[i]);
    }

    /** Uses the JDK's parser, and keeps the order that its table would lose. */
    private static final class Collector extends Properties {
        private static final long serialVersionUID = 1L;

        private final transient Map<String, String> entries;

        Collector(Map<String, String> entries) {
            this.entries = entries;
        }

        @Override
        public synchronized @Nullable Object put(Object key, Object value) {
            return entries.put(key.toString(), value.toString());
        }
    }

    /** On JDK 17, {@code FileInputStream.readAllBytes} fails for a pipe, as in {@code -propertyfile <(command)}. */
    private static byte[] bytesOf(InputStream in) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        in.transferTo(bytes);
        return bytes.toByteArray();
    }
}
