package dev.eciton.launcher.client;

import dev.eciton.launcher.host.Folders;
import dev.eciton.launcher.host.Host;
import dev.eciton.protocol.Handover;
import dev.eciton.protocol.Identity;
import dev.eciton.protocol.Message;
import dev.eciton.protocol.ProcessFolder;
import dev.eciton.protocol.Refusal;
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

    /** Whether the slot that was last offered the build has no daemon that could say yes or no. */
    private boolean absent;

    private @Nullable Slot longestIdle;
    private long longestIdleMillis = -1;

    public Client(Host host, List<String> arguments) {
        Sockets.prepare();
        this.host = host;
        process = new ThisProcess(host);
        request = process.request(arguments);
    }

    /** What a daemon is told at its start, to fit this process. */
    public List<String> identity() {
        return Request.flatten(Identity.of(request, host.userHome(), ProcessFolder.self()));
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
        List<Slot> open = Slot.used(host.userHome());
        while (!open.isEmpty()) {
            for (Slot slot : warmestFirst(open)) {
                boolean pending = Handover.pendingSince(slot) != 0;
                OptionalInt code = offerTo(slot);
                if (code.isPresent()) {
                    return code;
                }
                if (!absent || (!pending && Handover.pendingSince(slot) == 0)) {
                    open.remove(slot);
                }
            }
            if (!open.isEmpty()) {
                Daemons.pause();
            }
        }
        return OptionalInt.empty();
    }

    /** A daemon that is ready comes before a replacement that is starting, and an earlier one before a later. */
    static List<Slot> warmestFirst(List<Slot> slots) {
        List<Slot> sorted = new ArrayList<>();
        List<Long> times = new ArrayList<>();
        for (Slot slot : slots) {
            long since = Handover.pendingSince(slot);
            int place = times.size();
            while (place > 0 && times.get(place - 1) > since) {
                place--;
            }
            times.add(place, since);
            sorted.add(place, slot);
        }
        return sorted;
    }

    /** Another client can be quicker to reach a new daemon than the one that started it. */
    private OptionalInt runInNewDaemon() throws IOException {
        if (ProcessFolder.self().hasOwnFilter()) {
            throw new IOException("no later client could be shown to have its system-call filter");
        }
        for (int start = 0; start < STARTS; start++) {
            try (Starter starter = new Starter(host)) {
                Slot slot = starter.claim(longestIdle);
                longestIdle = null;
                explain("Starting a daemon.");
                starter.start(slot, identity());
                starter.release();
                OptionalInt code = offerTo(slot);
                if (code.isPresent()) {
                    return code;
                }
            }
        }
        throw new IOException("no new daemon took the build");
    }

    /** Fails if the daemon says that none can take the build. */
    private OptionalInt offerTo(Slot slot) throws IOException {
        absent = true;
        if (!slot.socket().exists()) {
            return OptionalInt.empty();
        }
        Refusal refusal;
        try (Call call = new Call(slot, request.toFrame())) {
            if (call.answer().kind() == Message.ACCEPTED) {
                return OptionalInt.of(new RemoteBuild(call, slot).run());
            }
            refusal = Refusal.from(call.answer(), request.verbose());
        } catch (IOException e) {
            if (Handover.pendingSince(slot) == 0) {
                explain("The daemon at " + slot.socket() + " is not reused: it does not answer.");
            }
            return OptionalInt.empty();
        }
        if (refusal.advice() == Refusal.Advice.NONE) {
            throw new IOException("daemon " + refusal.pid() + " cannot take the build, since " + refusal.reason());
        }
        absent = refusal.advice() == Refusal.Advice.WAIT;
        if (!absent || Handover.pendingSince(slot) == 0) {
            System.err.print(refusal.notice());
        }
        if (refusal.idleMillis() > longestIdleMillis) {
            longestIdleMillis = refusal.idleMillis();
            longestIdle = slot;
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
        if (request.verbose()) {
            System.err.println(text);
        }
    }
}
