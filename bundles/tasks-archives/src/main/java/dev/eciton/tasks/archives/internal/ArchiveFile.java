package dev.eciton.tasks.archives.internal;

import dev.eciton.api.Project;
import dev.eciton.types.io.FileReplacement;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A new archive, which replaces the old one only when it is whole. */
public final class ArchiveFile implements Closeable {
    private final Path target;
    private final FileReplacement replacement;

    public ArchiveFile(Project project, File file) throws IOException {
        target = file.toPath();
        replacement = FileReplacement.open(project, target, false);
    }

    /** Opens the empty file to write to. */
    public FileChannel openChannel() throws IOException {
        return FileChannel.open(replacement.path(), StandardOpenOption.WRITE);
    }

    /**
     * Puts the archive in place.
     *
     * @param unlessSame whether to leave an old archive with the same bytes alone, as suits one whose fixed times
     *     cannot tell if it is up to date
     */
    public void commit(boolean unlessSame) throws IOException {
        if (!unlessSame || !Files.isRegularFile(target) || Files.mismatch(target, replacement.path()) >= 0) {
            replacement.commit();
        }
    }

    @Override
    public void close() throws IOException {
        replacement.close();
    }
}
