package dev.eciton.launcher.client;

import dev.eciton.launcher.host.Folders;
import dev.eciton.launcher.host.Host;
import dev.eciton.protocol.Frame;
import dev.eciton.protocol.Message;
import dev.eciton.protocol.Request;
import dev.eciton.protocol.Slot;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds or starts a daemon that fits this process, and has it run a command line. */
public final class Client {
    private static final int STARTS = 2;

    private final Host host;
    private final ThisProcess process;
    private final Request request;
    private final boolean verbose;

    private @Nullable Slot longestIdle;
    private long longestIdleMillis = -1;

    public Client(Host host, List<String> arguments) {
        Sockets.prepare();
        this.host = host;
        process = new ThisProcess(host);
        request = process.request(arguments);
        verbose = arguments.contains("-v")
                || arguments.contains("-verbose")
                || arguments.contains("-d")
                || arguments.contains("-debug");
    }

    /** What a daemon is told at its start, to fit this process. */
    public List<String> daemonArguments(Slot slot) {
        List<String> arguments = new ArrayList<>(List.of(slot.name()));
        arguments.addAll(Request.flatten(request.identity()));
        return arguments;
    }

    /** The build's exit code, or nothing if no daemon took it, so that it has not run. */
    public OptionalInt run() {
        try {
            checkEnvironment();
            OptionalInt code = runInRunningDaemon();
            return code.isPresent() ? code : runInNewDaemon();
        } catch (IOException | UnsupportedOperationException e) {
            explain("Building in this process: " + (e instanceof FileSystemException ? "cannot use " : "")
                    + e.getMessage());
            return OptionalInt.empty();
        }
    }

    /** As {@link #run}, but starts no daemon. */
    public OptionalInt runInRunningDaemon() throws IOException {
        secureFolder();
        for (Slot slot : Slot.used(host.userHome())) {
            OptionalInt code = slot.socket().exists() ? offerTo(slot) : OptionalInt.empty();
            if (code.isPresent()) {
                return code;
            }
        }
        return OptionalInt.empty();
    }

    /** Another client can be quicker to reach a new daemon than the one that started it. */
    private OptionalInt runInNewDaemon() throws IOException {
        for (int start = 0; start < STARTS; start++) {
            try (Starter starter = new Starter(host)) {
                Slot slot = starter.claim(longestIdle);
                longestIdle = null;
                explain("Starting a daemon.");
                starter.start(slot, daemonArguments(slot));
                starter.release();
                OptionalInt code = offerTo(slot);
                if (code.isPresent()) {
                    return code;
                }
            }
        }
        throw new IOException("no new daemon took the build");
    }

    private OptionalInt offerTo(Slot slot) {
        try (Call call = new Call(slot, request.toFrame())) {
            Frame answer = call.answer();
            if (answer.kind() == Message.ACCEPTED) {
                return OptionalInt.of(new RemoteBuild(call, slot).run());
            }
            explain("Daemon " + answer.number(0) + " is not reused: " + answer.string(1) + ".");
            if (answer.number(2) > longestIdleMillis) {
                longestIdleMillis = answer.number(2);
                longestIdle = slot;
            }
        } catch (IOException e) {
            explain("The daemon at " + slot.socket() + " is not reused: it does not answer.");
        }
        return OptionalInt.empty();
    }

    /** A variable that this JVM could not decode would reach the daemon changed. */
    private void checkEnvironment() throws IOException {
        for (String value : host.environment().values()) {
            if (value.indexOf('\uFFFD') >= 0) {
                throw new IOException("a variable's value is not text in this locale");
            }
        }
    }

    /** Whoever can reach a socket can run anything as its daemon's user, and whoever owns one sees each environment. */
    private void secureFolder() throws IOException {
        File folder = Slot.folder(host.userHome());
        if (!folder.isDirectory()) {
            Folders.make(folder);
        }
        PosixFileAttributes attributes = Files.readAttributes(folder.toPath(), PosixFileAttributes.class);
        if (!process.isUser(attributes.owner().getName())) {
            throw new IOException(folder + " belongs to another user");
        }
        Set<PosixFilePermission> ownerOnly = PosixFilePermissions.fromString("rwx------");
        if (!attributes.permissions().equals(ownerOnly)) {
            Files.setPosixFilePermissions(folder.toPath(), ownerOnly);
        }
    }

    private void explain(String text) {
        if (verbose) {
            System.err.println(text);
        }
    }
}
