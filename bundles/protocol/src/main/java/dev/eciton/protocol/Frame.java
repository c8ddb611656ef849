package dev.eciton.protocol;

import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** One message, with bytes or a list of strings. On the wire: its kind in one byte, a length in four, the payload. */
public final class Frame {
    private final Message kind;
    private final byte[] payload;

    /** A frame that takes over the array. */
    public Frame(Message kind, byte[] payload) {
        this.kind = kind;
        this.payload = payload;
    }

    public static Frame of(Message kind, String... strings) {
        return of(kind, List.of(strings));
    }

    public static Frame of(Message kind, List<String> strings) {
        List<byte[]> encoded = new ArrayList<>();
        int size = 0;
        for (String string : strings) {
            byte[] bytes = string.getBytes(StandardCharsets.UTF_8);
            encoded.add(bytes);
            size += Integer.BYTES + bytes.length;
        }
        ByteBuffer payload = ByteBuffer.allocate(size);
        for (byte[] bytes : encoded) {
            payload.putInt(bytes.length).put(bytes);
        }
        return new Frame(kind, payload.array());
    }

    public Message kind() {
        return kind;
    }

    /** The payload itself, not a copy. */
    public byte[] payload() {
        return payload;
    }

    public List<String> strings() throws ProtocolException {
        List<String> strings = new ArrayList<>();
        ByteBuffer rest = ByteBuffer.wrap(payload);
        while (rest.hasRemaining()) {
            int length = rest.remaining() < Integer.BYTES ? -1 : rest.getInt();
            if (length < 0 || length > rest.remaining()) {
                throw new ProtocolException("A string overruns its " + kind + " frame");
            }
            strings.add(new String(payload, rest.position(), length, StandardCharsets.UTF_8));
            rest.position(rest.position() + length);
        }
        return strings;
    }

    public String string(int index) throws ProtocolException {
        List<String> strings = strings();
        if (index >= strings.size()) {
            throw new ProtocolException("A " + kind + " frame is too short");
        }
        return strings.get(index);
    }

    public long number(int index) throws ProtocolException {
        return parse(string(index));
    }

    static long parse(String number) throws ProtocolException {
        try {
            return Long.parseLong(number);
        } catch (NumberFormatException e) {
            throw new ProtocolException("Not a number: " + number);
        }
    }
}
