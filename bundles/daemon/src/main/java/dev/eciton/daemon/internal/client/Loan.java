package dev.eciton.daemon.internal.client;

import dev.eciton.daemon.internal.jvm.Linux;
import dev.eciton.protocol.ProcessFolder;
import dev.eciton.protocol.SmallFiles;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A client's descriptors and terminal, in the daemon for one build. Each is opened anew through {@code /proc}, which
 * serves a client in any language. A standard stream that cannot be shared in that way is left to be relayed: a socket,
 * or a file to write, whose position other processes may share.
 */
public final class Loan {
    private static final int KIND = 0xF000;
    private static final int PIPE = 0x1000;
    private static final int DEVICE = 0x2000;
    private static final int FILE = 0x8000;

    private final Deque<Runnable> undo = new ArrayDeque<>();
    private final BitSet terminals = new BitSet();
    private final @Nullable OutputStream[] outputs = new OutputStream[3];
    private @Nullable InputStream in;
    private @Nullable Terminal terminal;
    private long inputPosition = -1;

    private Loan() {}

    static Loan none() {
        return new Loan();
    }

    static Loan take(StandardStreams standard, BitSet reserved, ProcessFolder client, String distribution)
            throws IOException {
        Loan loan = new Loan();
        try {
            Optional<String> device = Terminal.deviceOf(client);
            for (String name : Objects.requireNonNullElse(client.entry("fd").list(), new String[0])) {
                int number = Integer.parseInt(name);
                File link = client.entry("fd/" + name);
                String target = SmallFiles.target(link);
                // That name stands for the terminal of whoever opens it.
                String path = target.equals("/dev/tty") ? device.orElse(link.getPath()) : link.getPath();
                if (number <= 2) {
                    loan.takeStandard(standard, number, path, client);
                } else if (!client.isThisProcess() && !isClientsOwn(target, distribution)) {
                    loan.takeOther(standard, number, path, reserved.get(number));
                }
            }
            if (device.isPresent()) {
                loan.terminal = new Terminal(standard.linux(), device.get(), client);
            }
            return loan;
        } catch (IOException | RuntimeException e) {
            loan.giveBack(false);
            throw e;
        }
    }

    /** What a client has opened for itself, and what cannot be opened by name in a fresh process either. */
    private static boolean isClientsOwn(String target, String distribution) {
        for (String start : List.of(
                "socket:",
                "anon_inode:",
                "/dev/random",
                "/dev/urandom",
                System.getProperty("java.home") + "/lib/",
                distribution + "/lib/",
                distribution + "/bundles/")) {
            if (target.startsWith(start)) {
                return true;
            }
        }
        return target.isEmpty();
    }

    private void takeStandard(StandardStreams standard, int number, String path, ProcessFolder client) {
        Linux linux = standard.linux();
        int kind;
        try {
            kind = (Integer) Files.getAttribute(new File(path).toPath(), "unix:mode") & KIND;
            if (kind != PIPE && kind != DEVICE && (kind != FILE || number != 0)) {
                return;
            }
            // Programs write their prompts to a terminal that is their input, and read from one that is their output.
            int opened = linux.open(
                    path, kind == DEVICE ? Linux.READ_WRITE : number == 0 ? Linux.READ_ONLY : Linux.WRITE_ONLY);
            linux.copyOver(opened, number);
            linux.close(opened);
        } catch (IOException notOurs) {
            return;
        }
        undo.push(() -> standard.restore(number));
        terminals.set(number, kind == DEVICE && linux.isTerminal(number));
        if (number > 0) {
            outputs[number] = standard.output(number);
            return;
        }
        in = standard.in();
        if (terminals.get(0)) {
            standard.in().readWhen(client::isInForeground);
        } else {
            // Polling misses the end of a named pipe whose writer went before it was opened.
            standard.in().readWhen(SmallFiles.target(new File(path)).startsWith("pipe:") ? () -> true : null);
        }
        if (kind == FILE) {
            String position = SmallFiles.value(SmallFiles.read(client.entry("fdinfo/0")), "pos");
            long start = position.isEmpty() ? 0 : Long.parseLong(position);
            linux.seek(0, start);
            undo.push(() -> inputPosition = linux.position(0) == start ? -1 : linux.position(0));
        }
    }

    /** A JVM can use such a descriptor only by opening its name in {@code /dev/fd}, so the name is all that it needs. */
    private void takeOther(StandardStreams standard, int number, String path, boolean reserved) throws IOException {
        Linux linux = standard.linux();
        int opened;
        try {
            opened = linux.openNonBlocking(path, Linux.PATH_ONLY);
        } catch (IOException e) {
            // A client that is a JVM opens files of its own for a moment. What it inherited stays open.
            if (new File(path).exists()) {
                throw e;
            }
            return;
        }
        int placed = opened;
        if (reserved) {
            linux.copyOver(opened, number);
            linux.close(opened);
            undo.push(() -> standard.blank(number));
            return;
        }
        if (opened != number) {
            placed = linux.copy(opened, number);
            linux.close(opened);
        }
        if (placed != number) {
            linux.close(placed);
            throw new IOException("it has a file of its own where the client has descriptor " + number);
        }
        undo.push(() -> linux.close(number));
    }

    Optional<InputStream> input() {
        return Optional.ofNullable(in);
    }

    /** Standard output or error, unless it has to be relayed. Closing it leaves the descriptor open. */
    Optional<OutputStream> output(int number) {
        OutputStream descriptor = outputs[number];
        Terminal shared = terminal;
        return descriptor == null
                ? Optional.empty()
                : Optional.of(new OutputStream() {
                    @Override
                    public void write(int value) throws IOException {
                        write(new byte[] {(byte) value}, 0, 1);
                    }

                    @Override
                    public void write(byte[] bytes, int offset, int length) throws IOException {
                        if (shared != null) {
                            shared.catchUp();
                        }
                        descriptor.write(bytes, offset, length);
                    }
                });
    }

    boolean isTerminal(int number) {
        return terminals.get(number);
    }

    /** Which of the standard streams are terminals, as a text to compare. */
    String terminals() {
        return terminals.toString();
    }

    /** Where the build stopped reading an input that is a file, or -1. Known once the loan has been given back. */
    public long inputPosition() {
        return inputPosition;
    }

    /**
     * Lets go of everything. Calling it again does nothing.
     *
     * @param cancelled whether a prompt may have been cut short, leaving the terminal without its echo
     */
    public void giveBack(boolean cancelled) {
        if (terminal != null) {
            terminal.close(cancelled);
            terminal = null;
        }
        while (!undo.isEmpty()) {
            undo.pop().run();
        }
    }
}
