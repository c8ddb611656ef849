package dev.eciton.launcher.client;

import dev.eciton.protocol.Connection;
import java.io.IOException;

/** Closes a connection unless it is interrupted in time. */
final class Watchdog extends Thread {
    private final Connection connection;
    private final long seconds;

    Watchdog(Connection connection, long seconds) {
        super("eciton-watchdog");
        this.connection = connection;
        this.seconds = seconds;
        setDaemon(true);
    }

    /** Waits for a frame, and fails if the connection ends first or none comes in time. */
    static void readWithin(Connection connection, long seconds) throws IOException {
        Watchdog watchdog = new Watchdog(connection, seconds);
        watchdog.start();
        try {
            connection.read();
        } finally {
            watchdog.interrupt();
        }
    }

    @Override
    public void run() {
        try {
            Thread.sleep(seconds * 1000);
            connection.close();
        } catch (InterruptedException answered) {
            // The daemon is alive.
        }
    }
}
