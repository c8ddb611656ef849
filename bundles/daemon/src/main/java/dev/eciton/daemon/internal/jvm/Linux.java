package dev.eciton.daemon.internal.jvm;

import com.sun.jna.StringArray;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Linux's calls on descriptors and terminals. The constants are those of x86-64 and AArch64, for which JNA is shipped. */
public final class Linux {
    public static final int READ_ONLY = 0;
    public static final int WRITE_ONLY = 1;
    public static final int READ_WRITE = 2;

    public static final int APPEND = 0x400;

    /** Opens only the name: the descriptor is neither a reader nor a writer. */
    public static final int PATH_ONLY = 0x200000;

    public static final int READABLE = 0x1;
    public static final int HUNG_UP = 0x10;

    private static final int O_NOCTTY = 0x100;
    private static final int O_NONBLOCK = 0x800;
    private static final int F_DUPFD = 0;
    private static final int F_SETFL = 4;
    private static final int SEEK_SET = 0;
    private static final int SEEK_CUR = 1;
    private static final long TIOCSCTTY = 0x540E;
    private static final long TIOCGWINSZ = 0x5413;
    private static final long TIOCSWINSZ = 0x5414;
    private static final long TIOCNOTTY = 0x5422;
    private static final long TIOCGPTN = 0x80045430L;
    private static final short POSIX_SPAWN_SETPGROUP = 2;
    private static final int POLLFD_SIZE = 8;
    private static final int TERMIOS_SIZE = 64;
    private static final int SPAWN_ATTRIBUTES_SIZE = 1024;

    private final Libc libc;

    public Linux(Libc libc) {
        this.libc = libc;
    }

    /** Opens without waiting, and the descriptor never waits either. */
    public int openNonBlocking(String path, int access) throws IOException {
        int descriptor = libc.call("open", libc.string(path), access | O_NOCTTY | O_NONBLOCK, 0);
        if (descriptor < 0) {
            throw new IOException("cannot open " + path);
        }
        return descriptor;
    }

    /** Opens without waiting, as for the other end of a pipe. Reading and writing wait as usual. */
    public int open(String path, int access) throws IOException {
        int descriptor = openNonBlocking(path, access);
        libc.call("fcntl", descriptor, F_SETFL, 0L);
        return descriptor;
    }

    public void close(int descriptor) {
        libc.call("close", descriptor);
    }

    /** A copy with the lowest free number from the given one on, or -1. */
    public int copy(int descriptor, int lowest) {
        return libc.call("fcntl", descriptor, F_DUPFD, (long) lowest);
    }

    public void copyOver(int descriptor, int replaced) {
        libc.call("dup2", descriptor, replaced);
    }

    public long position(int descriptor) {
        return libc.callForLong("lseek", descriptor, 0L, SEEK_CUR);
    }

    public void seek(int descriptor, long position) {
        libc.callForLong("lseek", descriptor, position, SEEK_SET);
    }

    /** Waits a while for input on any descriptor, and gives each one's events. A negative descriptor has none. */
    public int[] poll(int millis, int... descriptors) {
        ByteBuffer entries =
                ByteBuffer.allocate(descriptors.length * POLLFD_SIZE).order(ByteOrder.nativeOrder());
        for (int descriptor : descriptors) {
            entries.putInt(descriptor).putShort((short) READABLE).putShort((short) 0);
        }
        libc.call("poll", entries.array(), (long) descriptors.length, millis);
        int[] events = new int[descriptors.length];
        Arrays.setAll(events, i -> entries.getShort((i + 1) * POLLFD_SIZE - Short.BYTES));
        return events;
    }

    /** What there is to read, which is nothing after a fault. */
    public byte[] read(int descriptor, int most) {
        byte[] bytes = new byte[most];
        return Arrays.copyOf(bytes, (int) Math.max(libc.callForLong("read", descriptor, bytes, (long) most), 0));
    }

    /** Writes as much as the descriptor takes. */
    public void write(int descriptor, byte[] bytes) {
        for (byte[] rest = bytes; rest.length > 0; ) {
            long count = libc.callForLong("write", descriptor, rest, (long) rest.length);
            rest = count <= 0 ? new byte[0] : Arrays.copyOfRange(rest, (int) count, rest.length);
        }
    }

    public boolean isTerminal(int descriptor) {
        return libc.call("isatty", descriptor) == 1;
    }

    /** A terminal's {@code struct termios}. */
    public ByteBuffer modes(int terminal) {
        byte[] modes = new byte[TERMIOS_SIZE];
        libc.call("tcgetattr", terminal, modes);
        return ByteBuffer.wrap(modes).order(ByteOrder.nativeOrder());
    }

    public void setModes(int terminal, ByteBuffer modes) {
        byte[] bytes = new byte[TERMIOS_SIZE];
        modes.get(0, bytes);
        libc.call("tcsetattr", terminal, 0, bytes);
    }

    public void copyWindowSize(int from, int to) {
        short[] size = new short[4];
        if (libc.call("ioctl", from, TIOCGWINSZ, size) == 0) {
            libc.call("ioctl", to, TIOCSWINSZ, size);
        }
    }

    /** Opens the other side of a new pseudo-terminal, and makes it this session's controlling terminal. */
    public int control(int master) throws IOException {
        int[] number = new int[1];
        if (libc.call("unlockpt", master) != 0 || libc.call("ioctl", master, TIOCGPTN, number) != 0) {
            throw new IOException("cannot make a pseudo-terminal");
        }
        int slave = open("/dev/pts/" + number[0], READ_WRITE);
        if (libc.call("ioctl", slave, TIOCSCTTY, 0L) != 0) {
            close(slave);
            throw new IOException("cannot take a controlling terminal");
        }
        return slave;
    }

    /**
     * Gives up the controlling terminal. The kernel then hangs up on its foreground group, which would end the daemon
     * and whatever builds have spawned. So a process that does nothing else is put in the foreground first.
     *
     * @return false if that failed, and the terminal is still this session's
     */
    public boolean releaseControl() {
        byte[] attributes = new byte[SPAWN_ATTRIBUTES_SIZE];
        int[] child = new int[1];
        libc.call("posix_spawnattr_init", attributes);
        libc.call("posix_spawnattr_setflags", attributes, POSIX_SPAWN_SETPGROUP);
        StringArray command = new StringArray(new String[] {"sh", "-c", ":"});
        if (libc.call("posix_spawn", child, libc.string("/bin/sh"), 0L, attributes, command, new long[1]) != 0) {
            return false;
        }
        try {
            int terminal = open("/dev/tty", READ_WRITE);
            // A child that took the foreground for itself has done the job already.
            boolean released = (libc.call("tcsetpgrp", terminal, child[0]) == 0
                            || libc.call("tcgetpgrp", terminal) != libc.call("getpgrp"))
                    && libc.call("ioctl", terminal, TIOCNOTTY, 0L) == 0;
            close(terminal);
            return released;
        } catch (IOException e) {
            return false;
        } finally {
            libc.call("waitpid", child[0], new int[1], 0);
        }
    }
}
