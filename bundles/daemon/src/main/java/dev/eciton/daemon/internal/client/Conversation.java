package dev.eciton.daemon.internal.client;

import dev.eciton.daemon.internal.jvm.Threads;
import dev.eciton.protocol.Connection;
import dev.eciton.protocol.Ending;
import dev.eciton.protocol.Frame;
import dev.eciton.protocol.Message;
import dev.eciton.protocol.Reaping;
import dev.eciton.protocol.Slot;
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
public final class Conversation {
    private final Connection connection;
    private final Outbox outbox;
    private final Loan loan;
    private final RemoteInput in;
    private final PrintStream out;
    private final PrintStream err;
    private final CountDownLatch ended = new CountDownLatch(1);
    private Supplier<List<ProcessHandle>> children = List::of;
    private @Nullable Thread reaper;
    private @Nullable Thread builder;
    private @Nullable StrayOutput stray;
    private boolean cancelled;
    private long cancelledAt;

    public Conversation(Connection connection, Loan loan) {
        this.connection = connection;
        this.loan = loan;
        outbox = new Outbox(connection);
        in = new RemoteInput(() -> outbox.send(Frame.of(Message.READ)));
        out = output(1, Message.OUT, "stdout.encoding");
        err = output(2, Message.ERR, "stderr.encoding");
    }

    public InputStream in() {
        return loan.input().orElse(in);
    }

    public PrintStream out() {
        return out;
    }

    public PrintStream err() {
        return err;
    }

    /** Starts to carry the streams. From now on, cancelling interrupts the calling thread and ends the children. */
    public synchronized void begin(Slot slot, Supplier<List<ProcessHandle>> children) {
        stray = new StrayOutput(slot);
        this.children = children;
        builder = Thread.currentThread();
        outbox.start(stray);
        Threads.start("eciton-daemon-input", this::listen);
        if (cancelled) {
            builder.interrupt();
        }
    }

    /** Cancels the build, with a notice for the user unless it is empty. */
    public synchronized void cancel(String notice) {
        if (builder != null && !cancelled) {
            if (!notice.isEmpty()) {
                outbox.send(new Frame(Message.ERR, (notice + System.lineSeparator()).getBytes(StandardCharsets.UTF_8)));
            }
            // Ctrl-C reaches a fresh process's children through the terminal. The daemon's are out of its reach.
            List<ProcessHandle> doomed = children.get();
            builder.interrupt();
            reaper = Threads.start("eciton-daemon-reaper", () -> Reaping.end(doomed, ended));
        }
        if (!cancelled) {
            cancelled = true;
            cancelledAt = System.nanoTime();
        }
    }

    /** How long ago the build was cancelled, or zero. */
    public synchronized Duration sinceCancelled() {
        return cancelled ? Duration.ofNanos(System.nanoTime() - cancelledAt) : Duration.ZERO;
    }

    /** Called by the build's thread, which is not interrupted from now on. */
    public synchronized void buildEnded() {
        builder = null;
        Thread.interrupted();
        ended.countDown();
        if (reaper != null) {
            Threads.await(reaper, Duration.ofSeconds(5));
        }
        in.end();
    }

    /** Gives the client its descriptors back. What the daemon prints from now on is its own. */
    public void endOutput() {
        loan.giveBack(!sinceCancelled().isZero());
        outbox.endStrayOutput();
        if (stray != null) {
            stray.close();
        }
    }

    /** Sends the exit code, and says whether this was the daemon's last build. */
    public void finish(int code, boolean last) {
        outbox.finish(new Ending(code, last, loan.inputPosition()).toFrame());
    }

    /** Waits a while until the client has taken everything or has gone. */
    public void awaitDelivery(Duration limit) {
        outbox.awaitDelivery(limit);
    }

    private PrintStream output(int number, Message kind, String encoding) {
        return new PrintStream(
                loan.output(number).orElseGet(() -> outbox.stream(kind)),
                false,
                charset(loan.isTerminal(number) ? "native.encoding" : encoding));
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
