package dev.eciton.daemon.internal.client;

import dev.eciton.daemon.internal.jvm.JdkInternals;
import dev.eciton.daemon.internal.jvm.Libc;
import dev.eciton.daemon.internal.jvm.Linux;
import dev.eciton.protocol.ProcessFolder;
import dev.eciton.protocol.Request;
import dev.eciton.protocol.Slot;
import dev.eciton.protocol.SmallFiles;
import java.io.FileDescriptor;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The daemon's table of descriptors, in which each client's stand for the time of its build. The start script has filled
 * the low numbers with {@code /dev/null}, so that none of the JVM's own files is in the way.
 */
public final class Descriptors {
    private static final List<String> NAMES_OF_DESCRIPTORS = List.of("/dev/fd/", "/proc/self/fd/", "/dev/stdin");

    private final JdkInternals jdk;
    private final @Nullable StandardStreams standard;
    private final BitSet reserved = new BitSet();
    private @Nullable String consoleFixedFor;

    public Descriptors(@Nullable Libc libc, JdkInternals jdk) {
        this.jdk = jdk;
        ProcessFolder self = ProcessFolder.self();
        for (String name : Objects.requireNonNullElse(self.entry("fd").list(), new String[0])) {
            if (Integer.parseInt(name) > 2
                    && SmallFiles.target(self.entry("fd/" + name)).equals("/dev/null")) {
                reserved.set(Integer.parseInt(name));
            }
        }
        standard = libc != null && self.exists() ? new StandardStreams(new Linux(libc)) : null;
    }

    /** Whether a number is kept for clients. */
    public boolean isReserved(int descriptor) {
        return reserved.get(descriptor);
    }

    /**
     * Takes on a client's descriptors and terminal. Where the system gives no way to, only its streams are relayed.
     *
     * @throws IOException if the build would notice that some are missing
     */
    public Loan borrow(Request request, @Nullable ProcessFolder client) throws IOException {
        if (standard != null && client != null) {
            return Loan.take(standard, reserved, client, request.identity().getOrDefault(Request.DISTRIBUTION, ""));
        }
        for (String argument : request.arguments()) {
            if (NAMES_OF_DESCRIPTORS.stream().anyMatch(argument::contains)) {
                throw new IOException("it cannot reach the descriptor in " + argument);
            }
        }
        return Loan.none();
    }

    /** Keeps what a build's children go on writing to the streams that they inherited out of later builds' output. */
    public void renewOwnOutput(Slot slot) {
        try {
            if (standard != null) {
                standard.renew(1, slot.out());
                standard.renew(2, slot.err());
            }
        } catch (IOException folderIsGone) {
            // So is the socket, and the daemon is about to exit.
        }
    }

    /** Whether {@code System.console()} would answer for this loan as in a fresh process. */
    public boolean suitsConsole(Loan loan) {
        return consoleFixedFor == null || consoleFixedFor.equals(loan.terminals());
    }

    /** Makes the JDK look for a console again, after a build. From JDK 20 on, it looks only once. */
    public void forgetConsole(Loan loan) {
        try {
            if (consoleFixedFor == null && jdk.used("java.io.Console").isPresent()) {
                if (Modifier.isFinal(jdk.field("java.io.Console", "cons").getModifiers())) {
                    consoleFixedFor = loan.terminals();
                } else {
                    jdk.field(System.class, "cons").set(null, null);
                }
            }
        } catch (ReflectiveOperationException unknown) {
            consoleFixedFor = loan.terminals();
        }
    }

    /** What a build has done to the descriptors that no later one can do without. */
    public Optional<String> damage() {
        if (!FileDescriptor.in.valid() || !FileDescriptor.out.valid() || !FileDescriptor.err.valid()) {
            return Optional.of("a build closed a standard stream");
        }
        return ProcessFolder.self().terminal() == 0 || standard == null
                ? Optional.empty()
                : Optional.of("it could not give up a build's terminal");
    }
}
