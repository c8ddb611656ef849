package dev.eciton.types.io;

import dev.eciton.api.Project;
import dev.eciton.types.internal.staging.TemporaryFiles;
import dev.eciton.types.internal.staging.Trees;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;

/**
 * A folder that does not exist yet, and appears only once all its content is whole. For many files this is cheaper
 * than a {@link FileReplacement} for each. Closing without a commit leaves nothing.
 */
public final class NewFolder implements Closeable {
    private final FileAccess files;
    private final Path target;
    private final Path staged;
    private final Queue<Path> entries = new ConcurrentLinkedQueue<>();
    private volatile boolean entriesUnknown;
    private boolean finished;

    /** Starts a folder whose parent exists. */
    public NewFolder(Project project, Path target) throws IOException {
        this.files = FileAccess.of(project);
        this.target = target.toAbsolutePath();
        TemporaryFiles.sweepOnce(project.getBuild(), Objects.requireNonNull(this.target.getParent()));
        this.staged = Files.createDirectory(this.target.resolveSibling(TemporaryFiles.newName()));
    }

    /** The folder to fill, under a name that no scan shows. */
    public Path path() {
        entriesUnknown = true;
        return staged;
    }

    /**
     * Where to make a file or folder that is to lie below the target. Filling the folder only so spares the commit a
     * look at its content. Several threads may call it at once.
     *
     * @param entry its absolute name after the commit
     */
    public Path stage(Path entry) {
        entries.add(entry);
        return entry.equals(target)
                ? staged
                : staged.resolve(entry.subpath(target.getNameCount(), entry.getNameCount()));
    }

    /**
     * Gives the folder its name.
     *
     * @throws IOException if anything but an empty folder has taken the name in the meantime
     */
    public void commit() throws IOException {
        Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
        finished = true;
        files.written(target);
        entries.forEach(files::written);
        if (entriesUnknown) {
            try (Stream<Path> all = Files.walk(target)) {
                all.forEach(files::written);
            }
        }
    }

    @Override
    public void close() throws IOException {
        if (!finished) {
            finished = true;
            Trees.delete(staged);
        }
    }
}
