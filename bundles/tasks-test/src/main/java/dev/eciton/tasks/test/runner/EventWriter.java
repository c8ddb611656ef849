package dev.eciton.tasks.test.runner;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Sends events, each in one write, so that none is lost when the JVM ends. Thread-safe. */
final class EventWriter {
    private final OutputStream out;

    EventWriter(OutputStream out) {
        this.out = out;
    }

    void send(Event event, @Nullable Object... fields) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (Object field : fields) {
            byte[] text = String.valueOf(field).getBytes(StandardCharsets.UTF_8);
            bytes.write(
                    ByteBuffer.allocate(4)
                            .putInt(field == null ? -1 : text.length)
                            .array(),
                    0,
                    4);
            bytes.write(text, 0, field == null ? 0 : text.length);
        }
        frame(event, bytes.toByteArray(), 0, bytes.size());
    }

    /** A stream whose bytes become events. */
    OutputStream stream(Event event) {
        return new OutputStream() {
            @Override
            public void write(int b) {
                frame(event, new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                frame(event, bytes, offset, length);
            }
        };
    }

    private synchronized void frame(Event event, byte[] bytes, int offset, int length) {
        try {
            out.write(ByteBuffer.allocate(5 + length)
                    .putInt(length)
                    .put((byte) event.ordinal())
                    .put(bytes, offset, length)
                    .array());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
