package dev.eciton.loggers;

import java.io.PrintStream;
import java.util.function.Supplier;

/** The last line of a terminal, which is redrawn as time passes and makes way for other output. Thread-safe. */
final class LiveLine {
    private static final long REDRAW_MILLIS = 200;
    private static final String ERASE = "\r\033[K";

    private final PrintStream terminal;
    private final Supplier<String> content;
    private boolean running;
    private int pauses;
    private String shown = "";

    LiveLine(PrintStream terminal, Supplier<String> content) {
        this.terminal = terminal;
        this.content = content;
    }

    synchronized void start() {
        running = true;
        Thread clock = new Thread(this::redrawUntilStopped, "eciton-live-line");
        clock.setDaemon(true);
        clock.start();
    }

    synchronized void stop() {
        running = false;
        erase();
        notifyAll();
    }

    /** Keeps the line off the terminal until {@link #resume}. */
    synchronized void pause() {
        pauses++;
        erase();
    }

    synchronized void resume() {
        pauses--;
    }

    private synchronized void redrawUntilStopped() {
        try {
            while (running) {
                wait(REDRAW_MILLIS);
                String text = content.get();
                if (running && pauses == 0 && !text.equals(shown)) {
                    // With wrapping off, a line that is too long for the terminal still takes one row.
                    write(ERASE + "\033[?7l\033[7m " + text + " \033[0m\033[?7h");
                    shown = text;
                }
            }
        } catch (InterruptedException cancelled) {
            stop();
        }
    }

    private void erase() {
        if (!shown.isEmpty()) {
            write(ERASE);
            shown = "";
        }
    }

    private void write(String text) {
        terminal.print(text);
        terminal.flush();
    }
}
