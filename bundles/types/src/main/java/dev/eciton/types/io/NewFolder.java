package dev.eciton.types.io;

import dev.eciton.api.Project;
import dev.eciton.types.internal.TemporaryFiles;
import dev.eciton.types.internal.Trees;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;

/**
 * A folder that does not exist yet, and appears only once all its content is whole. For many files this is cheaper
 * than a {@link FileReplacement} for each. Closing without a commit leaves nothing.
 */
public final class NewFolder implements Closeable {
    private final Project project;
    private final Path target;
    private final Path staged;
    private boolean finished;

    /** Starts a folder whose parent exists. */
    public NewFolder(Project project, Path target) throws IOException {
        this.project = project;
        this.target = target.toAbsolutePath();
        TemporaryFiles.sweepOnce(project.getBuild(), Objects.requireNonNull(this.target.getParent()));
        this.staged = Files.createDirectory(this.target.resolveSibling(TemporaryFiles.newName()));
    }

    /** The folder to fill, under a name that no scan shows. */
    public Path path() {
        return staged;
    }

    /**
     * Gives the folder its name.
     *
     * @throws IOException if anything but an empty folder has taken the name in the meantime
     */
    public void commit() throws IOException {
        Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
        finished = true;
        project.getBuild().fileWritten(target);
    }

    @Override
    public void close() throws IOException {
        if (!finished) {
            finished = true;
            Trees.delete(staged);
        }
    }
}
