package dev.eciton.engine.internal.context;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** Cuts what is written to it into lines. Bytes are read as UTF-8 if they are that, or else in the JVM's charset. */
final class LineStream extends OutputStream {
    private static final int LONGEST_LINE = 1 << 20;

    private final Consumer<String> lines;
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private final PrintStream printer = new PrintStream(this, false, StandardCharsets.UTF_8);
    private boolean afterReturn;
    private boolean delivering;

    LineStream(Consumer<String> lines) {
        this.lines = lines;
    }

    PrintStream printer() {
        return printer;
    }

    @Override
    public synchronized void write(int value) {
        if (delivering) {
            // The task prints from its own output handler, which would never end.
            return;
        }
        if (value == '\r' || (value == '\n' && !afterReturn)) {
            deliver();
        } else if (value != '\n') {
            if (pending.size() >= LONGEST_LINE && (value & 0xC0) != 0x80) {
                deliver();
            }
            pending.write(value);
        }
        afterReturn = value == '\r';
    }

    synchronized void endLine() {
        if (pending.size() > 0) {
            deliver();
        }
    }

    private void deliver() {
        String line = pending.toString(StandardCharsets.UTF_8);
        if (line.indexOf('\uFFFD') >= 0) {
            line = pending.toString(Charset.defaultCharset());
        }
        pending.reset();
        delivering = true;
        try {
            lines.accept(line);
        } finally {
            delivering = false;
        }
    }
}
