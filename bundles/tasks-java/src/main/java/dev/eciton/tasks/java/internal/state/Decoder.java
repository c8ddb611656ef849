package dev.eciton.tasks.java.internal.state;

import dev.eciton.types.state.Digest;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads what an {@link Encoder} wrote. */
final class Decoder extends InputStream {
    private final List<String> texts = new ArrayList<>();
    private final DataInputStream data = new DataInputStream(this);
    private final byte[] bytes;
    private int position;

    Decoder(byte[] bytes) {
        this.bytes = bytes;
    }

    @Override
    public int read() throws IOException {
        return bytes[take(1)] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int count) throws IOException {
        System.arraycopy(bytes, take(count), into, offset, count);
        return count;
    }

    private int take(int count) throws IOException {
        if (count > bytes.length - position) {
            throw new EOFException("The saved state is cut short");
        }
        position += count;
        return position - count;
    }

    /** A number that must be less than a limit. */
    int number(int limit) throws IOException {
        int value = 0;
        int next = 0x80;
        for (int shift = 0; next >= 0x80; shift += 7) {
            next = read();
            value |= (next & 0x7f) << shift;
        }
        if (value < 0 || value >= limit) {
            throw new IOException("The saved state is damaged");
        }
        return value;
    }

    int count() throws IOException {
        return number(bytes.length);
    }

    long hash() throws IOException {
        return data.readLong();
    }

    Digest digest() throws IOException {
        return Digest.readFrom(data);
    }

    String text() throws IOException {
        int index = number(texts.size() + 1);
        if (index == texts.size()) {
            int length = count();
            texts.add(new String(bytes, take(length), length, StandardCharsets.UTF_8));
        }
        return texts.get(index);
    }

    List<String> texts() throws IOException {
        String[] all = new String[count()];
        for (int i = 0; i < all.length; i++) {
            all[i] = text();
        }
        return Arrays.asList(all);
    }
}
