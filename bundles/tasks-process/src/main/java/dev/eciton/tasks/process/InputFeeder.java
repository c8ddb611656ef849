package dev.eciton.tasks.process;

import java.io.File;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** Writes a process's standard input on a thread of its own, which ends with the process. */
final class InputFeeder implements AutoCloseable {
    /** What fits into any pipe without waiting. */
    private static final int CHUNK = 4096;

    private static final long POLL_MILLIS = 2;
    private static final long JOIN_MILLIS = 500;

    private final Process process;
    private final byte[] chunk = new byte[CHUNK];
    private @Nullable Thread thread;
    private volatile @Nullable Exception failure;

    private interface Feed {
        void writeTo(OutputStream pipe) throws IOException, InterruptedException;
    }

    InputFeeder(Process process) {
        this.process = process;
    }

    /** Gives the process all of a stream that is its alone, or nothing. */
    void feed(@Nullable InputStream in) throws IOException {
        if (in == null) {
            process.getOutputStream().close();
            return;
        }
        start(pipe -> {
            for (int count = read(in); count >= 0; count = read(in)) {
                pipe.write(chunk, 0, count);
                pipe.flush();
            }
        });
    }

    /** Lets the process read from a stream that later tasks read too, and gives back what it leaves where it can. */
    void share(InputStream console) {
        // A read from a file, or from a buffer around one, cannot be interrupted, so it must not wait.
        boolean mayWait = console.markSupported() && !(console instanceof FilterInputStream);
        start(pipe -> {
            try (InputStream farEnd = openFarEnd()) {
                while (process.isAlive()) {
                    if (!mayWait && console.available() == 0) {
                        Thread.sleep(POLL_MILLIS);
                    } else if (!offer(console, pipe, farEnd)) {
                        return;
                    }
                }
            }
        });
    }

    private boolean offer(InputStream console, OutputStream pipe, InputStream farEnd)
            throws IOException, InterruptedException {
        console.mark(CHUNK);
        int count = console.read(chunk);
        int taken = 0;
        try {
            if (count > 0 && process.isAlive()) {
                pipe.write(chunk, 0, count);
                pipe.flush();
                try {
                    while (farEnd.available() > 0) {
                        Thread.sleep(POLL_MILLIS);
                    }
                } finally {
                    taken = count - farEnd.available();
                }
            }
        } finally {
            if (taken < count && console.markSupported()) {
                console.reset();
                console.skipNBytes(taken);
            }
        }
        return count >= 0;
    }

    /** The process's own end of the pipe, which tells how much is unread. Only Linux gives it. */
    private InputStream openFarEnd() {
        File end = new File("/proc/" + process.pid() + "/fd/0");
        try {
            // The process may have put something else there, which might wait on being opened.
            return Files.readSymbolicLink(end.toPath()).toString().startsWith("pipe:")
                    ? new FileInputStream(end)
                    : InputStream.nullInputStream();
        } catch (IOException e) {
            return InputStream.nullInputStream();
        }
    }

    private int read(InputStream in) {
        try {
            return in.read(chunk);
        } catch (IOException | RuntimeException e) {
            failure = e;
            return -1;
        }
    }

    private void start(Feed feed) {
        Runnable work = () -> {
            try (OutputStream pipe = process.getOutputStream()) {
                feed.writeTo(pipe);
            } catch (IOException | InterruptedException e) {
                // The process has closed its input or ended, which is its right.
            }
        };
        thread = new Thread(work, "input of process " + process.pid());
        thread.setDaemon(true);
        thread.start();
    }

    /** Fails if the input was cut short by a fault. */
    void check() throws IOException {
        Exception fault = failure;
        if (fault != null) {
            throw new IOException(fault.getMessage(), fault);
        }
    }

    @Override
    public void close() throws InterruptedException {
        if (thread != null) {
            thread.interrupt();
            thread.join(JOIN_MILLIS);
        }
    }
}
