package dev.eciton.engine.internal.context;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Cuts what is written to it into lines. Bytes are read as UTF-8 if they are that, or else in the JVM's charset. */
final class LinePrinter extends UnlockedPrintStream {
    private static final int LONGEST_LINE = 1 << 20;

    private final Consumer<String> receiver;
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private final Set<Thread> delivering = ConcurrentHashMap.newKeySet();
    private boolean afterReturn;
    private String halfPair = "";

    LinePrinter(Consumer<String> receiver) {
        this.receiver = receiver;
    }

    @Override
    protected void text(String text) {
        byte[] bytes = wholeCharacters(text).getBytes(StandardCharsets.UTF_8);
        write(bytes, 0, bytes.length);
    }

    /** Holds back the first half of a surrogate pair, for a caller that prints one char at a time. */
    private String wholeCharacters(String more) {
        synchronized (pending) {
            String text = halfPair.concat(more);
            int end = text.length()
                    - (!text.isEmpty() && Character.isHighSurrogate(text.charAt(text.length() - 1)) ? 1 : 0);
            halfPair = text.substring(end);
            return text.substring(0, end);
        }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        if (delivering.contains(Thread.currentThread())) {
            // The task prints from its own output handler, which would never end.
            return;
        }
        List<String> lines = new ArrayList<>(1);
        synchronized (pending) {
            for (int i = offset; i < offset + length; i++) {
                byte value = bytes[i];
                if (value == '\r' || (value == '\n' && !afterReturn)) {
                    lines.add(takeLine());
                } else if (value != '\n') {
                    if (pending.size() >= LONGEST_LINE && (value & 0xC0) != 0x80) {
                        lines.add(takeLine());
                    }
                    pending.write(value);
                }
                afterReturn = value == '\r';
            }
        }
        deliver(lines);
    }

    void endLine() {
        List<String> lines;
        synchronized (pending) {
            lines = pending.size() > 0 ? List.of(takeLine()) : List.of();
        }
        deliver(lines);
    }

    private String takeLine() {
        String line = pending.toString(StandardCharsets.UTF_8);
        if (line.indexOf('\uFFFD') >= 0) {
            line = pending.toString(Charset.defaultCharset());
        }
        pending.reset();
        return line;
    }

    private void deliver(List<String> lines) {
        if (!lines.isEmpty()) {
            delivering.add(Thread.currentThread());
            try {
                lines.forEach(receiver);
            } finally {
                delivering.remove(Thread.currentThread());
            }
        }
    }
}
