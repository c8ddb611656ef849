package dev.eciton.daemon.internal;

import dev.eciton.protocol.Connection;
import dev.eciton.protocol.Frame;
import dev.eciton.protocol.Message;
import dev.eciton.protocol.Reaping;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.ProtocolException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The daemon's side of one build's connection: the client's streams, and its wish to cancel. */
final class Conversation {
    private final Connection connection;
    private final Outbox outbox;
    private final RemoteInput in;
    private final PrintStream out;
    private final PrintStream err;
    private final CountDownLatch ended = new CountDownLatch(1);
    private Supplier<List<ProcessHandle>> children = List::of;
    private @Nullable Thread reaper;
    private @Nullable Thread builder;
    private boolean cancelled;

    Conversation(Connection connection) {
        this.connection = connection;
        outbox = new Outbox(connection);
        in = new RemoteInput(() -> outbox.send(Frame.of(Message.READ)));
        out = new PrintStream(outbox.stream(Message.OUT), false, charset("stdout.encoding"));
        err = new PrintStream(outbox.stream(Message.ERR), false, charset("stderr.encoding"));
    }

    InputStream in() {
        return in;
    }

    PrintStream out() {
        return out;
    }

    PrintStream err() {
        return err;
    }

    /** Starts to carry the streams. From now on, cancelling interrupts the calling thread and ends the children. */
    synchronized void begin(StrayOutput stray, Supplier<List<ProcessHandle>> children) {
        this.children = children;
        builder = Thread.currentThread();
        outbox.start(stray);
        Threads.start("eciton-daemon-input", this::listen);
        if (cancelled) {
            builder.interrupt();
        }
    }

    /** Cancels the build, with a notice for the user unless it is empty. */
    synchronized void cancel(String notice) {
        if (builder != null && !cancelled) {
            if (!notice.isEmpty()) {
                outbox.send(new Frame(Message.ERR, (notice + System.lineSeparator()).getBytes(StandardCharsets.UTF_8)));
            }
            // Ctrl-C reaches a fresh process's children through the terminal. The daemon's are out of its reach.
            List<ProcessHandle> doomed = children.get();
            builder.interrupt();
            reaper = Threads.start("eciton-daemon-reaper", () -> Reaping.end(doomed, ended));
        }
        cancelled = true;
    }

    /** Called by the build's thread, which is not interrupted from now on. */
    synchronized void buildEnded() {
        builder = null;
        Thread.interrupted();
        ended.countDown();
        if (reaper != null) {
            Threads.await(reaper, Duration.ofSeconds(5));
        }
        in.end();
    }

    void endOutput() {
        outbox.endStrayOutput();
    }

    /** Sends the exit code, and waits until the client has taken everything or has gone. */
    void finish(int code) {
        outbox.finish(Frame.of(Message.EXIT, String.valueOf(code)));
    }

    private void listen() {
        try {
            while (true) {
                Frame frame = connection.read();
                switch (frame.kind()) {
                    case INPUT -> in.receive(frame.payload());
                    case CANCEL -> cancel("");
                    default -> throw new ProtocolException("A client cannot send " + frame.kind() + " during a build");
                }
            }
        } catch (IOException gone) {
            connection.close();
            cancel("");
            in.end();
        }
    }

    /** The charset that {@code System.out} or {@code System.err} has. The client's locale is the daemon's. */
    private static Charset charset(String property) {
        try {
            return Charset.forName(System.getProperty(property, System.getProperty("sun." + property)));
        } catch (IllegalArgumentException unsetOrUnknown) {
            return Charset.defaultCharset();
        }
    }
}
