package dev.eciton.engine.internal.parse;

import dev.eciton.api.BuildException;
import dev.eciton.api.PropertyFiles;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.StringTokenizer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns an XML file's bytes into text, by its byte-order mark or else its declared encoding. */
final class XmlDecoder {
    private static final int DECLARATION_WINDOW = 1024;

    private XmlDecoder() {}

    /** Decodes a file. Something that is legal but probably a mistake goes to {@code warnings}. */
    static SourceText decode(String name, byte[] content, List<String> warnings) {
        Charset marked = marked(content);
        if (StandardCharsets.UTF_8.equals(marked)) {
            // As in Ant, what the file declares wins over this one mark.
            byte[] unmarked = Arrays.copyOfRange(content, 3, content.length);
            if (declaresLegacyEncoding(name, unmarked)) {
                return decode(name, unmarked, warnings);
            }
        }
        Charset charset = marked != null ? marked : declared(name, content);
        CharBuffer decoded = CharBuffer.allocate(content.length + 1);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(content), decoded, true);
        if (result.isError()) {
            throw new BuildException(
                            "The file is read as " + charset + ", but this line has bytes that are not " + charset,
                            new SourceText(name, new String(content, charset)).at(decoded.position()))
                    .withHint(
                            "Save the file as " + charset
                                    + ", or declare its real encoding in its first line, as in\n<?xml version=\"1.0\" encoding=\"windows-1252\"?>");
        }
        String text = decoded.flip().toString();
        SourceText source = new SourceText(name, text.startsWith("\uFEFF") ? text.substring(1) : text);
        if (marked == null
                && !charset.equals(StandardCharsets.UTF_8)
                && PropertyFiles.charsetOf(content).equals(StandardCharsets.UTF_8)) {
            int first = IntStream.range(0, text.length())
                    .filter(i -> text.charAt(i) > 0x7F)
                    .findFirst()
                    .orElse(0);
            warnings.add(source.at(first) + "warning: the file declares " + charset
                    + " and is read as that, but this line looks like UTF-8. Declare encoding=\"UTF-8\", or save the file as "
                    + charset + ".");
        }
        return source;
    }

    /** The text with any white space before its XML declaration moved behind it, so that later lines stay put. */
    static String declarationFirst(String text) {
        int start = 0;
        while (start < text.length() && Character.isWhitespace(text.charAt(start))) {
            start++;
        }
        int end = start > 0 && text.startsWith("<?xml", start) ? text.indexOf("?>", start) : -1;
        return end < 0 ? text : text.substring(start, end) + text.substring(0, start) + text.substring(end);
    }

    private static boolean declaresLegacyEncoding(String name, byte[] content) {
        try {
            return !declared(name, content).equals(StandardCharsets.UTF_8);
        } catch (BuildException unfit) {
            return false;
        }
    }

    private static @Nullable Charset marked(byte[] content) {
        if (content.length < 4) {
            return null;
        }
        int head = ByteBuffer.wrap(content).getInt();
        if (head == 0x0000FEFF || head == 0xFFFE0000) {
            return Charset.forName(head == 0x0000FEFF ? "UTF-32BE" : "UTF-32LE");
        }
        if (head >>> 8 == 0xEFBBBF) {
            return StandardCharsets.UTF_8;
        }
        if (head >>> 16 == 0xFEFF || (content[0] == 0 && content[1] != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return head >>> 16 == 0xFFFE || (content[0] != 0 && content[1] == 0) ? StandardCharsets.UTF_16LE : null;
    }

    private static Charset declared(String name, byte[] content) {
        String head = new String(content, 0, Math.min(content.length, DECLARATION_WINDOW), StandardCharsets.ISO_8859_1);
        int end = head.indexOf("?>");
        int key = head.indexOf("encoding");
        if (!head.stripLeading().startsWith("<?xml") || key < 0 || key > end) {
            return StandardCharsets.UTF_8;
        }
        StringTokenizer words = new StringTokenizer(head.substring(key + "encoding".length(), end), " \t\r\n=\"'");
        String encoding = words.hasMoreTokens() ? words.nextToken() : "";
        Charset charset;
        try {
            charset = Charset.forName(encoding);
        } catch (IllegalArgumentException unknown) {
            throw new BuildException(
                            "The file declares the unknown encoding \"" + encoding + "\"",
                            new SourceText(name, head).at(key))
                    .withHint("Save the file as UTF-8 and declare encoding=\"UTF-8\".");
        }
        if (!new String(content, 0, end, charset).contains("<?xml")) {
            throw new BuildException(
                            "The file declares " + encoding + ", but is not saved in that encoding",
                            new SourceText(name, head).at(key))
                    .withHint("Save the file as " + encoding
                            + ", or declare its real encoding, such as encoding=\"UTF-8\".");
        }
        return charset;
    }
}
