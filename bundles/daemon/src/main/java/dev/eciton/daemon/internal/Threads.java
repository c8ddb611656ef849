package dev.eciton.daemon.internal;

import java.time.Duration;

/** Starts and awaits the daemon's own threads. */
final class Threads {
    private Threads() {}

    static Thread start(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** Waits a while for a thread to end. An interruption cuts that short, and is kept. */
    static void await(Thread thread, Duration limit) {
        try {
            thread.join(limit.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
