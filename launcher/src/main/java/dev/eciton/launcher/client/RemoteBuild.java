package dev.eciton.launcher.client;

import dev.eciton.protocol.Connection;
import dev.eciton.protocol.Ending;
import dev.eciton.protocol.Frame;
import dev.eciton.protocol.Message;
import dev.eciton.protocol.Slot;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.ProtocolException;
import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The client's side of a build that a daemon has accepted: it carries the streams, and turns a signal into a cancel. */
final class RemoteBuild {
    private static final long GRACE_SECONDS = 15;
    private static final int INPUT_CHUNK = 8192;

    private final Connection connection;
    private final Slot slot;
    private final long pid;
    private final PrintStream out = System.out;
    private final PrintStream err = System.err;
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean signalled;

    RemoteBuild(Call call, Slot slot) throws ProtocolException {
        this.connection = call.connection();
        this.pid = call.answer().number(0);
        this.slot = slot;
    }

    /** Gives the build's exit code. After a signal it never returns, so that the JVM ends with the signal's. */
    int run() {
        int code;
        try {
            synchronized (connection) {
                // No signal finds the build under way without the hook, and no cancel overtakes the start.
                Runtime.getRuntime().addShutdownHook(new Canceller());
                connection.write(Frame.of(Message.GO));
            }
            code = relay();
        } catch (IOException e) {
            err.println("eciton: the daemon (process " + pid
                    + ") ended unexpectedly, and the build with it. It was killed, or it crashed.");
            err.println("  Its last output is above, or in " + slot.err() + ". The next build starts a new daemon.");
            code = 1;
        } catch (IllegalStateException alreadySignalled) {
            signalled = true;
            code = 1;
        }
        finished.countDown();
        while (signalled) {
            Daemons.pause();
        }
        return code;
    }

    private int relay() throws IOException {
        while (true) {
            Frame frame = connection.read();
            Message kind = frame.kind();
            if (kind == Message.OUT || kind == Message.ERR) {
                PrintStream stream = kind == Message.OUT ? out : err;
                stream.write(frame.payload(), 0, frame.payload().length);
                stream.flush();
            } else if (kind == Message.READ) {
                new InputFetcher().start();
            } else if (kind == Message.EXIT) {
                return end(Ending.from(frame));
            } else {
                throw new ProtocolException("A daemon cannot send " + kind + " during a build");
            }
        }
    }

    private int end(Ending ending) {
        try {
            if (ending.inputPosition() >= 0) {
                new FileInputStream(FileDescriptor.in).getChannel().position(ending.inputPosition());
            }
            if (ending.last()) {
                Watchdog.readWithin(connection, GRACE_SECONDS);
            }
        } catch (IOException daemonHasExited) {
            // That is what was waited for.
        }
        return ending.code();
    }

    private void send(Frame frame) {
        try {
            connection.write(frame);
        } catch (IOException gone) {
            // The relay finds that out too, and reports it.
        }
    }

    /** Answers one request for input, which may take as long as the user likes. */
    private final class InputFetcher extends Thread {
        InputFetcher() {
            super("eciton-input");
            setDaemon(true);
        }

        @Override
        public void run() {
            byte[] buffer = new byte[INPUT_CHUNK];
            int count;
            try {
                count = System.in.read(buffer);
            } catch (IOException closed) {
                count = 0;
            }
            send(new Frame(Message.INPUT, Arrays.copyOf(buffer, Math.max(count, 0))));
        }
    }

    /** Keeps the JVM alive after a signal until the daemon has cancelled the build. */
    private final class Canceller extends Thread {
        Canceller() {
            super("eciton-cancel");
        }

        @Override
        public void run() {
            if (finished.getCount() == 0) {
                return;
            }
            signalled = true;
            send(Frame.of(Message.CANCEL));
            try {
                finished.await(GRACE_SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                interrupt();
            }
        }
    }
}
