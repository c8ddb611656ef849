package dev.eciton.launcher.client;

import dev.eciton.launcher.host.Folders;
import dev.eciton.launcher.host.Host;
import dev.eciton.protocol.Frame;
import dev.eciton.protocol.Handover;
import dev.eciton.protocol.Message;
import dev.eciton.protocol.Slot;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Lists and stops the daemons of a user folder. A daemon counts as alive while its slot's lock is held. */
public final class Daemons {
    /** The first argument of a daemon's command line. */
    public static final String SERVE = "--internal-daemon";

    private static final long POLL_MILLIS = 5;
    private static final long EXIT_SECONDS = 20;

    private Daemons() {}

    /** Prints one line for each daemon, its process id first. */
    public static void status(Host host) throws IOException {
        for (Slot slot : occupied(host)) {
            String answer = ask(slot, Message.STATUS);
            // A daemon that is being replaced counts as its replacement.
            while ((answer == null || answer.contains(" exiting,")) && Handover.pendingSince(slot) != 0) {
                pause();
                answer = ask(slot, Message.STATUS);
            }
            answer = answer == null ? ask(slot, Message.STATUS) : answer;
            if (answer != null || isOccupied(slot)) {
                System.out.println(answer == null ? Folders.read(slot.lock()).strip() + " not answering" : answer);
            }
        }
    }

    /** Returns when every daemon has ended, replacements on their way included. One that does not obey is killed. */
    public static void stop(Host host) throws IOException {
        Set<String> stopped = new HashSet<>();
        for (List<Slot> slots = occupied(host); !slots.isEmpty(); slots = occupied(host)) {
            for (Slot slot : slots) {
                stop(slot);
                stopped.add(slot.name());
            }
        }
        System.out.println("Stopped " + stopped.size() + (stopped.size() == 1 ? " daemon." : " daemons."));
    }

    private static void stop(Slot slot) throws IOException {
        boolean pending = Handover.pendingSince(slot) != 0;
        boolean answered = ask(slot, Message.STOP) != null;
        if (pending || Handover.pendingSince(slot) != 0) {
            // The lock may pass from one to the other unseen, so the slot is asked again.
            pause();
        } else if (!answered || !awaitVacancy(slot)) {
            kill(slot);
        }
    }

    /** The slots that have a daemon, or are about to. */
    static List<Slot> occupied(Host host) throws IOException {
        List<Slot> slots = new ArrayList<>();
        for (Slot slot : Slot.used(host.userHome())) {
            if (isOccupied(slot)) {
                slots.add(slot);
            }
        }
        return slots;
    }

    static void retire(Slot slot) throws IOException {
        ask(slot, Message.RETIRE);
        awaitVacancy(slot);
    }

    static boolean isOccupied(Slot slot) throws IOException {
        // The handover comes first: closing a file would release this process's own lock on it.
        return Handover.pendingSince(slot) != 0 || isLocked(slot) || Handover.pendingSince(slot) != 0;
    }

    private static boolean isLocked(Slot slot) throws IOException {
        try (FileChannel lock = Folders.tryLock(slot.lock())) {
            return lock == null;
        }
    }

    /** Asks, because a socket's file appears a moment before it takes connections. */
    public static boolean answers(Slot slot) {
        return slot.socket().exists() && ask(slot, Message.STATUS) != null;
    }

    /** Waits a moment between two looks at something. */
    public static void pause() {
        try {
            Thread.sleep(POLL_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static @Nullable String ask(Slot slot, Message question) {
        try (Call call = new Call(slot, Frame.of(question))) {
            return call.answer().string(0);
        } catch (IOException e) {
            return null;
        }
    }

    private static void kill(Slot slot) throws IOException {
        String pid = Folders.read(slot.lock()).strip();
        Optional<ProcessHandle> process =
                pid.matches("[0-9]{1,18}") ? ProcessHandle.of(Long.parseLong(pid)) : Optional.empty();
        // A damaged file could name any process.
        if (isLocked(slot)
                && process.isPresent()
                && process.get().info().commandLine().orElse("").contains(SERVE)) {
            List<ProcessHandle> children = process.get().descendants().toList();
            process.get().destroyForcibly();
            for (ProcessHandle child : children) {
                child.destroy();
            }
        }
        if (!awaitVacancy(slot)) {
            throw new IOException("the process that holds " + slot.lock() + " does not end");
        }
    }

    private static boolean awaitVacancy(Slot slot) throws IOException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(EXIT_SECONDS);
        while (isLocked(slot) && Handover.pendingSince(slot) == 0) {
            if (System.nanoTime() > deadline) {
                return false;
            }
            pause();
        }
        return true;
    }
}
