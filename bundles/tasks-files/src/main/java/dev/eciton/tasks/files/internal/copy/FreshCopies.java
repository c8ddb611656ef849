package dev.eciton.tasks.files.internal.copy;

import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.files.internal.Words;
import dev.eciton.types.io.NewFolder;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The fast way to copy many files into folders that do not exist yet: each such folder is filled aside and renamed
 * once, which spares every file a lookup and a rename of its own.
 */
final class FreshCopies {
    private static final int FEWEST_FILES = 64;

    private final Copying copying;
    private final Task task;
    private final Map<File, NewFolder> roots = new LinkedHashMap<>();
    /** For each target folder, the one that stands in for it; empty if it exists. */
    private final Map<File, Optional<File>> standIns = new HashMap<>();

    private FreshCopies(Copying copying) {
        this.copying = copying;
        this.task = copying.problems().task();
    }

    /** Copies what it can of independent files, and gives the rest. After any failure that is all of them. */
    static List<Mapping> copy(List<Mapping> mappings, Copying copying) {
        if (mappings.size() < FEWEST_FILES || copying.copier().isFiltering()) {
            return mappings;
        }
        FreshCopies fresh = new FreshCopies(copying);
        try {
            return fresh.run(mappings);
        } catch (IOException | UncheckedIOException e) {
            // Copying file by file either works, or reports the fault at the file that has it.
            return mappings;
        } finally {
            fresh.roots.values().forEach(fresh::discard);
        }
    }

    private List<Mapping> run(List<Mapping> mappings) throws IOException {
        List<Mapping> staged = new ArrayList<>();
        List<Mapping> rest = new ArrayList<>();
        for (Mapping mapping : mappings) {
            File target = mapping.targets().get(0);
            boolean plain = mapping.targets().size() == 1 && !target.getPath().contains("..");
            (plain && standIn(target.getParentFile()).isPresent() ? staged : rest).add(mapping);
        }
        copying.each(staged, true, this::write);
        for (NewFolder root : roots.values()) {
            root.commit();
        }
        return rest;
    }

    private Optional<File> standIn(@Nullable File folder) throws IOException {
        Optional<File> known = folder == null ? Optional.empty() : standIns.get(folder);
        if (known != null) {
            return known;
        }
        Optional<File> made = make(Objects.requireNonNull(folder));
        standIns.put(folder, made);
        return made;
    }

    private Optional<File> make(File folder) throws IOException {
        if (folder.exists()) {
            return Optional.empty();
        }
        Optional<File> parent = standIn(folder.getParentFile());
        if (parent.isPresent()) {
            return Optional.of(Files.createDirectory(new File(parent.get(), folder.getName()).toPath())
                    .toFile());
        }
        NewFolder root = new NewFolder(task.getProject(), folder.toPath());
        roots.put(folder, root);
        return Optional.of(root.path().toFile());
    }

    private void write(Mapping mapping) {
        File target = mapping.targets().get(0);
        task.log("Copying " + mapping.file() + " to " + target, copying.level());
        File file = new File(
                standIns.getOrDefault(target.getParentFile(), Optional.empty()).orElseThrow(), target.getName());
        try {
            try (OutputStream out = new FileOutputStream(file)) {
                copying.copier().copy(mapping.source(), out);
            }
            if (copying.keepTimes()) {
                Files.setLastModifiedTime(
                        file.toPath(), FileTime.fromMillis(mapping.source().getLastModified()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void discard(NewFolder root) {
        try {
            root.close();
        } catch (IOException e) {
            task.log("Cannot remove " + root.path() + ": " + Words.reason(e), Project.MSG_WARN);
        }
    }
}
