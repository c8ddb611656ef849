package dev.eciton.tools.internal.report;

import java.util.ArrayDeque;
import java.util.Deque;

/** The last lines of a log. */
final class LogTail {
    private static final int MOST_LINES = 500;
    private static final int LONGEST_LINE = 2000;

    private final Deque<String> lines = new ArrayDeque<>();
    private long dropped;

    void add(String label, String message) {
        message.lines().forEach(line -> {
            lines.add(label + (line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "..." : line));
            if (lines.size() > MOST_LINES) {
                lines.remove();
                dropped++;
            }
        });
    }

    String text() {
        return (dropped == 0 ? "" : "(" + dropped + " earlier lines are left out)\n") + String.join("\n", lines);
    }
}
