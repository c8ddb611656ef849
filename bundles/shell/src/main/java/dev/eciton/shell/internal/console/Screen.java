package dev.eciton.shell.internal.console;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.function.Supplier;
import org.jline.reader.LineReader;
import org.jspecify.annotations.Nullable;

/** One of the process's streams, which Gogo cannot close. While there is a prompt, whole lines go above it. */
final class Screen extends OutputStream {
    private final PrintStream stream;
    private final Supplier<@Nullable LineReader> editor;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();

    Screen(PrintStream stream, Supplier<@Nullable LineReader> editor) {
        this.stream = stream;
        this.editor = editor;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        LineReader reader = editor.get();
        if (reader == null || !reader.isReading()) {
            line.writeTo(stream);
            line.reset();
            stream.write(bytes, offset, length);
            stream.flush();
            return;
        }
        for (int i = offset; i < offset + length; i++) {
            line.write(bytes[i]);
            if (bytes[i] == '\n') {
                reader.printAbove(line.toString(Charset.defaultCharset()));
                line.reset();
            }
        }
    }
}
