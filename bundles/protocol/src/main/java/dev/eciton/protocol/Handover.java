package dev.eciton.protocol;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a daemon that is being replaced leaves in its slot. While the file is there, clients prefer other daemons, and
 * wait for this slot's rather than start one. It has one value a line; the native client reads the first.
 *
 * @param pid the process that is to fill the slot: first the old daemon, then the new
 * @param streak how many daemons in a row, before the new one, were spent after a single build
 * @param optimize whether the new daemon has the optimizing compiler
 * @param compiles whether the old one had used the Java compiler
 * @param note why it was replaced, for the next verbose build
 */
public record Handover(long pid, int streak, boolean optimize, boolean compiles, String note) {
    /** After this long, a replacement that has not come is given up. */
    private static final long PATIENCE_MILLIS = 30_000;

    private static final int LINES = 5;

    /** The slot's handover, or null if it has none or a damaged one. */
    public static @Nullable Handover read(Slot slot) {
        String[] lines = SmallFiles.read(slot.handover()).split("\n", LINES);
        try {
            return lines.length < LINES
                    ? null
                    : new Handover(
                            Long.parseLong(lines[0]),
                            Integer.parseInt(lines[1]),
                            Boolean.parseBoolean(lines[2]),
                            Boolean.parseBoolean(lines[3]),
                            lines[4]);
        } catch (NumberFormatException damaged) {
            return null;
        }
    }

    /** When the slot's replacement was started, or 0 if none is on its way. */
    public static long pendingSince(Slot slot) {
        long since = slot.handover().lastModified();
        Handover handover =
                since == 0 || Math.abs(System.currentTimeMillis() - since) > PATIENCE_MILLIS ? null : read(slot);
        Optional<ProcessHandle> process = handover == null ? Optional.empty() : ProcessHandle.of(handover.pid);
        // A process that has ended, but that nothing has reaped, has no command.
        return process.isPresent() && process.get().info().command().isPresent() ? since : 0;
    }

    public Handover to(long successor) {
        return new Handover(successor, streak, optimize, compiles, note);
    }

    public void write(Slot slot) throws IOException {
        File draft = new File(slot.handover() + ".new");
        Files.writeString(draft.toPath(), pid + "\n" + streak + "\n" + optimize + "\n" + compiles + "\n" + note);
        Files.move(draft.toPath(), slot.handover().toPath(), StandardCopyOption.ATOMIC_MOVE);
    }
}
