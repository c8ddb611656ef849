package dev.eciton.tasks.files.internal.copy;

import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.files.internal.Words;
import dev.eciton.types.Resource;
import dev.eciton.types.io.NewFolder;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The fast way to copy many files into folders that do not exist yet: each such folder is filled aside and renamed
 * once, which spares every file a lookup and a rename of its own.
 */
final class FreshCopies {
    private static final int FEWEST_FILES = 64;
    private static final int LARGEST_SMALL_FILE = 256 * 1024;
    private static final Set<StandardOpenOption> NEW_FILE =
            Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);

    private final Copying copying;
    private final Task task;
    private final List<NewFolder> roots = new ArrayList<>();
    /** For each target folder, the new one that it is or lies in; empty if it exists. */
    private final Map<File, Optional<NewFolder>> newFolders = new HashMap<>();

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
            fresh.roots.forEach(fresh::discard);
        }
    }

    private List<Mapping> run(List<Mapping> mappings) throws IOException {
        List<Mapping> staged = new ArrayList<>();
        List<Mapping> rest = new ArrayList<>();
        for (Mapping mapping : mappings) {
            File target = mapping.targets().get(0);
            boolean plain = mapping.targets().size() == 1 && !target.getPath().contains("..");
            (plain && newFolder(target.getParentFile()).isPresent() ? staged : rest).add(mapping);
        }
        copying.each(staged, true, this::write);
        for (NewFolder root : roots) {
            root.commit();
        }
        return rest;
    }

    private Optional<NewFolder> newFolder(@Nullable File folder) throws IOException {
        Optional<NewFolder> known = folder == null ? Optional.empty() : newFolders.get(folder);
        if (known != null) {
            return known;
        }
        Optional<NewFolder> made = make(Objects.requireNonNull(folder));
        newFolders.put(folder, made);
        return made;
    }

    private Optional<NewFolder> make(File folder) throws IOException {
        if (copying.problems().files().exists(folder.toPath())) {
            return Optional.empty();
        }
        Optional<NewFolder> parent = newFolder(folder.getParentFile());
        if (parent.isPresent()) {
            Files.createDirectory(parent.get().stage(folder.toPath()));
            return parent;
        }
        NewFolder root = new NewFolder(task.getProject(), folder.toPath());
        roots.add(root);
        return Optional.of(root);
    }

    private void write(Mapping mapping) {
        File target = mapping.targets().get(0);
        task.log("Copying " + mapping.file() + " to " + target, copying.level());
        Path file = newFolders
                .getOrDefault(target.getParentFile(), Optional.empty())
                .orElseThrow()
                .stage(target.toPath());
        try {
            ByteBuffer content = readIfSmall(mapping.source());
            try (FileChannel out = FileChannel.open(file, NEW_FILE)) {
                if (content == null) {
                    copying.copier().copy(mapping.source(), Channels.newOutputStream(out));
                }
                while (content != null && content.hasRemaining()) {
                    out.write(content);
                }
            }
            if (copying.keepTimes()) {
                Files.setLastModifiedTime(
                        file, FileTime.fromMillis(mapping.source().getLastModified()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The content of a scanned file that one read gives whole, which spares asking for its end; or else null. */
    private @Nullable ByteBuffer readIfSmall(Resource source) throws IOException {
        if (!(source instanceof FileResource file)
                || file.getScannedAttributes() == null
                || file.getSize() > LARGEST_SMALL_FILE
                || file.getSize() == 0) {
            return null;
        }
        try (FileChannel in =
                FileChannel.open(copying.problems().files().read(file.getFile().toPath()), Set.of())) {
            ByteBuffer content = ByteBuffer.allocate((int) file.getSize() + 1);
            return in.read(content) == file.getSize() ? content.flip() : null;
        }
    }

    private void discard(NewFolder root) {
        try {
            root.close();
        } catch (IOException e) {
            task.log("Cannot remove an unfinished folder: " + Words.reason(e), Project.MSG_WARN);
        }
    }
}
