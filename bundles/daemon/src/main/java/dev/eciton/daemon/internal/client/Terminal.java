package dev.eciton.daemon.internal.client;

import dev.eciton.daemon.internal.jvm.Linux;
import dev.eciton.daemon.internal.jvm.Threads;
import dev.eciton.protocol.ProcessFolder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Gives a build's children a {@code /dev/tty}. A terminal controls one session only, so the daemon takes a
 * pseudo-terminal of its own, and connects it to the client's. It does so only while a process has it open. For the rest
 * of the build the user's terminal is left alone, and what is typed ahead stays for the shell.
 */
final class Terminal {
    private static final int ROUND_MILLIS = 15;
    private static final int CHUNK = 4096;

    /** Offsets in {@code struct termios}, and its flags. */
    private static final int INPUT_FLAGS = 0;

    private static final int OUTPUT_FLAGS = 4;
    private static final int LOCAL_FLAGS = 12;
    private static final int VTIME = 22;
    private static final int VMIN = 23;
    private static final int INLCR_IGNCR_ICRNL = 0x1C0;
    private static final int OPOST = 0x1;
    private static final int ISIG = 0x1;
    private static final int ICANON_ECHO_ECHONL_IEXTEN = 0x804A;

    private final Linux linux;
    private final ProcessFolder client;
    private final int screen;
    private final int keyboard;
    private final int master;
    private final ByteBuffer modesAtStart;
    private final Thread relay;
    private @Nullable ByteBuffer modesBeforeConnecting;
    private volatile boolean closed;

    Terminal(Linux linux, String device, ProcessFolder client) throws IOException {
        this.linux = linux;
        this.client = client;
        int[] opened = {-1, -1, -1};
        try {
            screen = opened[0] = linux.open(device, Linux.WRITE_ONLY);
            keyboard = opened[1] = linux.openNonBlocking(device, Linux.READ_ONLY);
            master = opened[2] = linux.openNonBlocking("/dev/ptmx", Linux.READ_WRITE);
            int slave = linux.control(master);
            // The user's terminal still ends lines, and still turns Ctrl-C into a signal for the client.
            ByteBuffer modes = linux.modes(screen);
            linux.setModes(slave, without(without(modes, OUTPUT_FLAGS, OPOST), LOCAL_FLAGS, ISIG));
            linux.copyWindowSize(screen, slave);
            // With no descriptor left on this side, the master counts as hung up until a child opens /dev/tty.
            linux.close(slave);
        } catch (IOException e) {
            for (int descriptor : opened) {
                linux.close(descriptor);
            }
            throw e;
        }
        modesAtStart = linux.modes(screen);
        relay = Threads.start("eciton-daemon-terminal", this::relay);
    }

    /**
     * The device of a client's controlling terminal, if it has one.
     *
     * @throws IOException if it has no name here
     */
    static Optional<String> deviceOf(ProcessFolder client) throws IOException {
        long number = client.terminal();
        if (number == 0) {
            return Optional.empty();
        }
        long minor = (number & 0xFF) | ((number >> 12) & 0xFFF00);
        for (String name : List.of(
                "/dev/pts/" + minor,
                "/dev/tty" + minor,
                client.entry("fd/0").getPath(),
                client.entry("fd/1").getPath(),
                client.entry("fd/2").getPath())) {
            if (Files.exists(Path.of(name)) && (Long) Files.getAttribute(Path.of(name), "unix:rdev") == number) {
                return Optional.of(name);
            }
        }
        throw new IOException("it cannot find the client's terminal");
    }

    /**
     * Shows what children have written, and connects or disconnects the keyboard.
     *
     * @return whether it is connected
     */
    synchronized boolean catchUp() {
        if (closed) {
            return false;
        }
        int events = linux.poll(0, master)[0];
        boolean inUse = (events & Linux.HUNG_UP) == 0;
        // Before the prompt shows, so that the answer is not echoed.
        if (inUse && modesBeforeConnecting == null && client.isInForeground()) {
            connect();
        }
        if ((events & Linux.READABLE) != 0) {
            byte[] output;
            do {
                output = linux.read(master, CHUNK);
                linux.write(screen, output);
            } while (output.length > 0 && !inUse);
        }
        if (!inUse) {
            disconnect();
        }
        return modesBeforeConnecting != null;
    }

    /** Gives the user's terminal back as it was, and the daemon's up. */
    void close(boolean cancelled) {
        synchronized (this) {
            catchUp();
            closed = true;
            disconnect();
            if (cancelled && client.isInForeground()) {
                linux.setModes(screen, modesAtStart);
            }
        }
        LockSupport.unpark(relay);
        Threads.await(relay, Duration.ofSeconds(1));
        linux.close(screen);
        linux.close(keyboard);
        // Closing the master of a controlling terminal would hang up on the daemon.
        if (linux.releaseControl()) {
            linux.close(master);
        }
    }

    private void relay() {
        while (!closed) {
            if (!catchUp()) {
                pause();
            } else if (linux.poll(ROUND_MILLIS, master, keyboard)[1] != 0 && !passKey()) {
                pause();
            }
        }
    }

    /** False after a line: it may be all that the child wants, and what follows is for the next reader. */
    private synchronized boolean passKey() {
        byte[] key = catchUp() && client.isInForeground() ? linux.read(keyboard, 1) : new byte[0];
        linux.write(master, key);
        return key.length > 0 && key[0] != '\n' && key[0] != '\r';
    }

    private static void pause() {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(ROUND_MILLIS));
    }

    /** Echo and line editing become the pseudo-terminal's, which the child sets as it likes. */
    private void connect() {
        modesBeforeConnecting = linux.modes(screen);
        ByteBuffer raw = without(
                without(linux.modes(screen), INPUT_FLAGS, INLCR_IGNCR_ICRNL), LOCAL_FLAGS, ICANON_ECHO_ECHONL_IEXTEN);
        linux.setModes(screen, raw.put(VTIME, (byte) 0).put(VMIN, (byte) 1));
        linux.copyWindowSize(screen, master);
    }

    private void disconnect() {
        // A shell that has the terminal back has set its own modes.
        if (modesBeforeConnecting != null && (client.isInForeground() || !client.exists())) {
            linux.setModes(screen, modesBeforeConnecting);
        }
        modesBeforeConnecting = null;
    }

    private static ByteBuffer without(ByteBuffer modes, int offset, int flags) {
        return modes.putInt(offset, modes.getInt(offset) & ~flags);
    }
}
