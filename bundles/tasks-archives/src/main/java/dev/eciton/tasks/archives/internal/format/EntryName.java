package dev.eciton.tasks.archives.internal.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.ZipException;

/** An entry's name as it is stored, with the flag and the extra fields that go with it. */
public final class EntryName {
    static final int UTF8_FLAG = 1 << 11;
    static final short UNICODE_PATH = 0x7075;
    private static final int LONGEST = 0xFFFF - 64;

    final byte[] bytes;
    final byte[] extra;
    final int flags;

    EntryName(String name, byte[] carriedOver, ZipOptions options) throws ZipException {
        boolean utf8 = options.charset().equals(StandardCharsets.UTF_8);
        boolean encodable = utf8 || options.charset().newEncoder().canEncode(name);
        boolean fallBack = !encodable && options.fallBackToUtf8();
        bytes = utf8 || fallBack
                ? name.getBytes(StandardCharsets.UTF_8)
                : escaped(name, options.charset()).getBytes(options.charset());
        flags = fallBack || (utf8 && options.languageFlag()) ? UTF8_FLAG : 0;
        byte[] own;
        if (options.unicodeFields() == ZipOptions.UnicodeFields.ALWAYS
                || (!encodable && options.unicodeFields() == ZipOptions.UnicodeFields.NOT_ENCODEABLE)) {
            own = unicodeField(name, bytes);
        } else {
            // By an empty field 0xCAFE on the first entry, "file" and Solaris know a jar.
            own = name.equals("META-INF/") ? new byte[] {(byte) 0xFE, (byte) 0xCA, 0, 0} : new byte[0];
        }
        extra = Arrays.copyOf(own, own.length + carriedOver.length);
        System.arraycopy(carriedOver, 0, extra, own.length, carriedOver.length);
        if (Math.max(bytes.length, extra.length) > LONGEST) {
            throw new ZipException("the name " + name.substring(0, 60) + "... is too long for a zip archive");
        }
    }

    /** As in Ant, backslashes are separators in a name that has no slash. */
    public static String withSlashes(String name) {
        return name.indexOf('/') < 0 ? name.replace('\\', '/') : name;
    }

    /** The name under which a {@link ZipReader} finds an entry that is written with some options. */
    public static String asRead(String name, ZipOptions options) {
        boolean whole = options.charset().equals(StandardCharsets.UTF_8)
                || options.fallBackToUtf8()
                || options.unicodeFields() != ZipOptions.UnicodeFields.NEVER;
        return withSlashes(whole ? name : escaped(name, options.charset()));
    }

    /** A name with {@code %Uxxxx} for each character that a charset lacks. */
    private static String escaped(String name, Charset charset) {
        CharsetEncoder encoder = charset.newEncoder();
        StringBuilder out = new StringBuilder();
        name.codePoints().mapToObj(Character::toString).forEach(text -> {
            if (encoder.canEncode(text)) {
                out.append(text);
            } else {
                text.chars().forEach(c -> out.append(String.format(Locale.ROOT, "%%U%04X", c)));
            }
        });
        return out.toString();
    }

    private static byte[] unicodeField(String name, byte[] stored) {
        byte[] unicode = name.getBytes(StandardCharsets.UTF_8);
        CRC32 crc = new CRC32();
        crc.update(stored);
        return ByteBuffer.allocate(9 + unicode.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort(UNICODE_PATH)
                .putShort((short) (5 + unicode.length))
                .put((byte) 1)
                .putInt((int) crc.getValue())
                .put(unicode)
                .array();
    }
}
