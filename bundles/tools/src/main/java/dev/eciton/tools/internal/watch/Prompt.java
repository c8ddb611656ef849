package dev.eciton.tools.internal.watch;

import java.io.IOException;
import java.io.PrintStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The line that follows each build. It also shows which file the shell sends the output to. */
final class Prompt {
    private static final String LINE = "Watching for changes. Ctrl-C ends it.";

    private Prompt() {}

    static void print(PrintStream out) {
        out.println();
        out.println(LINE);
        out.flush();
    }

    static boolean isLastLineOf(Path file) {
        String expected = LINE + System.lineSeparator();
        byte[] tail = new byte[expected.length()];
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            in.seek(Math.max(0, in.length() - tail.length));
            in.readFully(tail);
            return expected.equals(new String(tail, StandardCharsets.US_ASCII));
        } catch (IOException shortOrUnreadable) {
            return false;
        }
    }
}
