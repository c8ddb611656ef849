package dev.eciton.engine.internal.targets;

import dev.eciton.api.Recorder.Access;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds what programs and other opaque tasks wrote among the files that targets used. A file is a target's if no task
 * recorded changing it, and its time falls into a run of that target's opaque tasks and of no other's.
 */
final class UnrecordedWrites {
    /** The file system's clock runs up to a tick behind the JVM's. */
    private static final long TICK_MILLIS = 20;

    private final List<Footprint> footprints;
    private final Instant since;
    private final Set<Path> seen = new HashSet<>();

    /** Takes sealed footprints, and the time before which none of their targets ran. */
    UnrecordedWrites(List<Footprint> footprints, Instant since) {
        this.footprints = footprints;
        this.since = since;
    }

    /** Adds those that concern one target to the footprints of their writers. */
    void findFor(Footprint user) {
        List.copyOf(user.listings.keySet()).forEach(folder -> look(folder, true));
        for (Path file : List.copyOf(user.files.keySet())) {
            look(file, false);
        }
    }

    private void look(Path file, boolean inside) {
        BasicFileAttributes attributes = attributesOf(file);
        if (attributes == null || !attributes.lastModifiedTime().toInstant().isAfter(since)) {
            return;
        }
        if (attributes.isRegularFile() && seen.add(file)) {
            attribute(file, attributes.lastModifiedTime().toInstant());
        } else if (inside && attributes.isDirectory() && seen.add(file)) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(file)) {
                entries.forEach(entry -> look(entry, true));
            } catch (IOException | DirectoryIteratorException unreadable) {
                // The target cannot have seen more of it.
            }
        }
    }

    private static @Nullable BasicFileAttributes attributesOf(Path file) {
        try {
            return Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        } catch (IOException absent) {
            return null;
        }
    }

    private void attribute(Path file, Instant changed) {
        if (footprints.stream().map(each -> each.files.get(file)).anyMatch(use -> use != null && use.changes())) {
            return;
        }
        List<Footprint> suspects = footprints.stream()
                .filter(each -> each.opaqueRuns.stream().anyMatch(run -> holds(run, changed)))
                .toList();
        if (suspects.size() > 1) {
            suspects =
                    suspects.stream().filter(each -> names(each, file, changed)).toList();
        }
        if (suspects.size() == 1) {
            suspects.get(0).presumeWritten(file);
        }
    }

    private static boolean holds(Footprint.OpaqueRun run, Instant time) {
        return !time.isBefore(run.from().minusMillis(TICK_MILLIS)) && !time.isAfter(run.to());
    }

    /** A bridged task looks for each file that its attributes name, and a program has it among its arguments. */
    private static boolean names(Footprint suspect, Path file, Instant changed) {
        Footprint.Use use = suspect.files.get(file);
        String name = String.valueOf(file.getFileName());
        return (use != null && !use.has(Access.READ))
                || suspect.opaqueRuns.stream()
                        .filter(run -> holds(run, changed))
                        .flatMap(run -> run.commands().stream())
                        .flatMap(List::stream)
                        .anyMatch(argument -> argument.contains(name));
    }
}
