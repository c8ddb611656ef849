package dev.eciton.engine.internal.streams;

import dev.eciton.api.engine.BuildRequest;
import dev.eciton.engine.internal.context.Frame;
import dev.eciton.engine.internal.context.ThreadRegistry;
import dev.eciton.engine.internal.context.ThreadState;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * While builds run, stands in for {@code System.in}, {@code out} and {@code err}. A build's threads reach their
 * task; every other thread reaches the stream that was there before. All engines of a JVM lock {@code System.class}
 * to change the streams.
 */
@SuppressWarnings("LockOnNonEnclosingClassLiteral") // each engine has its own copy of this class
public final class SystemStreams {
    private final ThreadRegistry registry;
    private @Nullable Input in;
    private @Nullable RoutedPrintStream out;
    private @Nullable RoutedPrintStream err;
    private int users;

    public SystemStreams(ThreadRegistry registry) {
        this.registry = registry;
    }

    /** Puts the stand-ins in place, again if the host has replaced them since. */
    public void acquire() {
        synchronized (System.class) {
            users++;
            if (!StandIn.leadsTo(System.in, in)) {
                in = new Input(System.in);
                System.setIn(in);
            }
            if (!StandIn.leadsTo(System.out, out)) {
                out = route(System.out, false);
                System.setOut(out);
            }
            if (!StandIn.leadsTo(System.err, err)) {
                err = route(System.err, true);
                System.setErr(err);
            }
        }
    }

    /** A stand-in that lies under another engine's is taken away by that engine, when it is done. */
    public void release() {
        synchronized (System.class) {
            if (--users > 0) {
                return;
            }
            StandIn.removeUnused(System.in, InputStream.class, System::setIn);
            StandIn.removeUnused(System.out, PrintStream.class, System::setOut);
            StandIn.removeUnused(System.err, PrintStream.class, System::setErr);
            in = StandIn.leadsTo(System.in, in) ? in : null;
            out = StandIn.leadsTo(System.out, out) ? out : null;
            err = StandIn.leadsTo(System.err, err) ? err : null;
        }
    }

    private boolean isInUse() {
        return users > 0;
    }

    private RoutedPrintStream route(PrintStream current, boolean error) {
        PrintStream host = current instanceof RoutedPrintStream stale ? stale.host() : current;
        return new RoutedPrintStream(host, this::isInUse, () -> {
            Frame frame = registry.current().frame();
            if (frame == null) {
                return host;
            }
            PrintStream task = ofCurrentTask(error);
            if (task != null) {
                return task;
            }
            BuildRequest request = frame.request();
            PrintStream own = (error ? request.error() : request.output()).orElse(host);
            return own instanceof RoutedPrintStream ? host : own;
        });
    }

    /** The input of the calling thread's build. */
    InputStream taskInput() {
        return new Input(InputStream.nullInputStream());
    }

    /** A stream that reaches the calling thread's task, and another stream when no task is printing. */
    PrintStream taskOutput(PrintStream otherwise, boolean error) {
        return new RoutedPrintStream(
                otherwise, () -> true, () -> Objects.requireNonNullElse(ofCurrentTask(error), otherwise));
    }

    private @Nullable PrintStream ofCurrentTask(boolean error) {
        ThreadState state = registry.current();
        Frame frame = state.frame();
        return frame == null || state.listener() != null ? null : frame.output(error);
    }

    private final class Input extends InputStream implements StandIn {
        private final InputStream host;

        Input(InputStream host) {
            this.host = host instanceof Input stale ? stale.host : host;
        }

        @Override
        public Object get() {
            return host;
        }

        @Override
        public boolean getAsBoolean() {
            return isInUse();
        }

        private InputStream current() {
            Frame frame = registry.current().frame();
            if (frame == null) {
                return host;
            }
            InputStream redirected = frame.input();
            InputStream own =
                    redirected != null ? redirected : frame.request().input().orElseGet(InputStream::nullInputStream);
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
