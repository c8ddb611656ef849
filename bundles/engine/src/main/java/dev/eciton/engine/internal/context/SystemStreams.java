package dev.eciton.engine.internal.context;

import dev.eciton.api.engine.BuildRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/**
 * While builds run, stands in for {@code System.in}, {@code out} and {@code err}. A build's threads reach their
 * task; every other thread reaches the stream that was there before.
 */
public final class SystemStreams {
    private final Threads threads;
    private @Nullable Input in;
    private @Nullable RoutedPrintStream out;
    private @Nullable RoutedPrintStream err;
    private int users;

    public SystemStreams(Threads threads) {
        this.threads = threads;
    }

    /** Puts the stand-ins in place, again if the host has replaced them since. */
    public synchronized void acquire() {
        users++;
        if (System.in != in) {
            in = new Input(System.in);
            System.setIn(in);
        }
        if (System.out != out) {
            out = route(System.out, false);
            System.setOut(out);
        }
        if (System.err != err) {
            err = route(System.err, true);
            System.setErr(err);
        }
    }

    public synchronized void release() {
        if (--users > 0) {
            return;
        }
        if (in != null && System.in == in) {
            System.setIn(in.host);
        }
        if (out != null && System.out == out) {
            System.setOut(out.host());
        }
        if (err != null && System.err == err) {
            System.setErr(err.host());
        }
        in = null;
        out = null;
        err = null;
    }

    private RoutedPrintStream route(PrintStream current, boolean error) {
        PrintStream host = current instanceof RoutedPrintStream stale ? stale.host() : current;
        return new RoutedPrintStream(host, () -> {
            Strand strand = threads.current();
            Frame frame = strand.frame;
            if (frame == null) {
                return host;
            }
            PrintStream redirected = error ? frame.err : frame.out;
            if (strand.listener == null && redirected != null) {
                return redirected;
            }
            if (strand.listener == null && frame.activity != null) {
                return frame.activity.stream(error);
            }
            BuildRequest request = frame.strands.request();
            PrintStream own = (error ? request.error() : request.output()).orElse(host);
            return own instanceof RoutedPrintStream ? host : own;
        });
    }

    private final class Input extends InputStream {
        private final InputStream host;

        Input(InputStream host) {
            this.host = host instanceof Input stale ? stale.host : host;
        }

        private InputStream current() {
            Frame frame = threads.current().frame;
            if (frame == null) {
                return host;
            }
            InputStream own = frame.in != null
                    ? frame.in
                    : frame.strands.request().input().orElseGet(InputStream::nullInputStream);
            return own instanceof Input ? host : own;
        }

        @Override
        public int read() throws IOException {
            return current().read();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            return current().read(buffer, offset, length);
        }

        @Override
        public int available() throws IOException {
            return current().available();
        }
    }
}
