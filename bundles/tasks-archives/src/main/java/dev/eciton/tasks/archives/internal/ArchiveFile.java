package dev.eciton.tasks.archives.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileReplacement;
import dev.eciton.types.state.FileStamp;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A new archive, which replaces the old one only when it is whole. */
public final class ArchiveFile implements Closeable {
    private final FileAccess files;
    private final Path target;
    private final FileReplacement replacement;

    public ArchiveFile(Project project, File file) throws IOException {
        files = FileAccess.of(project);
        target = file.toPath();
        replacement = FileReplacement.open(project, target, false);
    }

    /** Fails unless an archive can be written to a task's {@code destfile}, and gives it. */
    public static File checked(Task task, @Nullable File destFile) {
        if (destFile == null) {
            throw new BuildException("<" + task.getTaskName() + "> needs the attribute \"destfile\"");
        }
        if (FileAccess.of(task.getProject()).isDirectory(destFile.toPath())) {
            throw new BuildException("The destfile " + destFile + " is a folder").withHint("Name a file inside it.");
        }
        return destFile;
    }

    /** The failure to write an archive. */
    public static BuildException failure(File file, IOException cause) {
        return new BuildException(
                "Cannot write " + file + ": " + Objects.requireNonNullElse(cause.getMessage(), cause.toString()),
                cause);
    }

    /** Opens the empty file to write to. */
    public FileChannel openChannel() throws IOException {
        return FileChannel.open(replacement.path(), StandardOpenOption.WRITE);
    }

    /**
     * Puts the archive in place.
     *
     * @param unlessSame whether to leave an old archive with the same bytes alone
     * @return the archive's stamp, or null if the file that is there now may be another writer's
     */
    public @Nullable FileStamp commit(boolean unlessSame) throws IOException {
        FileStamp before = files.isFile(target) ? FileStamp.of(target) : null;
        if (unlessSame && before != null && Files.mismatch(files.read(target), replacement.path()) < 0) {
            return before;
        }
        FileStamp staged = FileStamp.of(replacement.path());
        replacement.commit();
        FileStamp after = FileStamp.of(target);
        boolean inPlace = before != null && before.inode() == after.inode();
        return after.size() == staged.size() && (inPlace || after.inode() == staged.inode()) ? after : null;
    }

    @Override
    public void close() throws IOException {
        replacement.close();
    }
}
