package dev.eciton.tasks.java.internal.state;

import dev.eciton.types.state.Digest;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** Writes numbers in as few bytes as they need, and each text only once. {@link Decoder} reads them. */
final class Encoder extends OutputStream {
    private final Map<String, Integer> texts = new HashMap<>();
    private final DataOutputStream data = new DataOutputStream(this);
    private byte[] bytes = new byte[1 << 14];
    private int length;

    @Override
    public void write(int value) {
        if (length == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * length);
        }
        bytes[length++] = (byte) value;
    }

    void number(int value) {
        int rest = value;
        for (; rest >= 0x80; rest >>>= 7) {
            write(rest | 0x80);
        }
        write(rest);
    }

    void hash(long value) {
        for (int shift = Long.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
            write((int) (value >>> shift));
        }
    }

    void digest(Digest digest) throws IOException {
        digest.writeTo(data);
    }

    void text(String text) throws IOException {
        Integer known = texts.get(text);
        if (known != null) {
            number(known);
            return;
        }
        number(texts.size());
        texts.put(text, texts.size());
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        number(encoded.length);
        write(encoded);
    }

    void texts(Collection<String> all) throws IOException {
        number(all.size());
        for (String text : all) {
            text(text);
        }
    }

    byte[] toByteArray() {
        return Arrays.copyOf(bytes, length);
    }
}
