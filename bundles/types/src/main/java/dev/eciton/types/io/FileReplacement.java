package dev.eciton.types.io;

import dev.eciton.api.Project;
import dev.eciton.types.internal.staging.TemporaryFiles;
import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * New content for a file, which takes the file's place only once it is whole. It is written beside the file under a
 * name that no scan shows, and renamed by {@link #commit()}. Closing without a commit leaves the file as it was.
 *
 * <pre>
 * try (FileReplacement file = FileReplacement.open(project, path, false)) {
 *     file.stream().write(bytes);
 *     file.commit();
 * }
 * </pre>
 *
 * The file keeps its owner and mode, links are written through, and missing folders are made. Where a rename cannot do
 * that, as for a device, a file with several names or in a read-only folder, the whole content is copied into the file.
 * The change is noted as an effect of the task. Not thread-safe.
 */
public final class FileReplacement implements Closeable {
    private final FileAccess files;
    private final Mode mode;
    private final Path target;
    private final Destination destination;
    private final Staged staged;
    private long lastModified = -1;
    private boolean finished;

    /** Writes a file's content. */
    @FunctionalInterface
    public interface Content {
        /** Writes to an unbuffered stream, which it may close. */
        void writeTo(OutputStream out) throws IOException;
    }

    /** Where the content goes until the commit, and how it gets from there to the file. */
    private record Staged(Path file, OutputStream out, Finish finish) {}

    private enum Finish {
        RENAME,
        COPY,
        /** It is added to the file itself, which is cut back if there is no commit. */
        APPEND
    }

    private enum Mode {
        WRITE,
        APPEND,
        NO_FOLLOW,
        REWRITE
    }

    private FileReplacement(@Nullable Project project, Path target, boolean force, Mode mode) throws IOException {
        this.files = FileAccess.of(project);
        this.mode = mode;
        this.target = files.probed(target.toAbsolutePath());
        Destination found = Destination.of(this.target);
        if (!found.file().equals(this.target) && !found.special()) {
            files.probed(found.file().normalize());
        }
        boolean readOnly = found.exists() && !found.special() && !Files.isWritable(found.file());
        if (readOnly && !force) {
            throw new ReadOnlyTargetFileException(target);
        }
        boolean dropsLink = mode == Mode.NO_FOLLOW
                && found.exists()
                && !found.special()
                && !found.file().equals(this.target);
        this.destination = mode == Mode.REWRITE
                ? found.at(this.target)
                : readOnly || dropsLink ? Destination.fresh(this.target) : found;
        if (mode == Mode.APPEND && !found.special()) {
            files.read(this.target);
        }
        if (mode == Mode.APPEND && !readOnly) {
            if (!found.exists()) {
                files.createDirectories(found.folder());
            }
            this.staged = new Staged(found.file(), new Addition(found.file(), found.exists()), Finish.APPEND);
            return;
        }
        this.staged = stage(project);
        try {
            if (staged.finish() == Finish.RENAME) {
                destination.restrict(staged.file());
            }
            if (mode == Mode.APPEND) {
                Files.copy(found.file(), staged.out());
            }
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    /**
     * Starts to replace a file, or to make it.
     *
     * @param project whose build is told of the change, if any
     * @param force whether a read-only file is replaced too, by a new file with the default mode
     * @throws ReadOnlyTargetFileException if the file is read-only and {@code force} is false
     */
    public static FileReplacement open(@Nullable Project project, Path target, boolean force) throws IOException {
        return new FileReplacement(project, target, force, Mode.WRITE);
    }

    /**
     * As {@link #open}, but a symbolic link to a file gives way to a new file, and what it led to stays as it is. That
     * is how Ant writes text, and all that it takes from a stream.
     */
    public static FileReplacement openNoFollow(@Nullable Project project, Path target, boolean force)
            throws IOException {
        return new FileReplacement(project, target, force, Mode.NO_FOLLOW);
    }

    /**
     * Starts to add to a file in place, or to make it. Several may add at once. Closing without a commit takes away what
     * was added, unless someone else has added since.
     */
    public static FileReplacement append(@Nullable Project project, Path target, boolean force) throws IOException {
        return new FileReplacement(project, target, force, Mode.APPEND);
    }

    /**
     * Starts a file that takes over a name, with the old file's owner and mode, even if that is read-only. Unlike
     * {@link #open}, it takes the place of a symbolic link, and leaves the old content to the file's other names.
     */
    public static FileReplacement rewrite(@Nullable Project project, Path target) throws IOException {
        return new FileReplacement(project, target, true, Mode.REWRITE);
    }

    /** Replaces a file that is not read-only. */
    public static void write(@Nullable Project project, Path target, Content content) throws IOException {
        try (FileReplacement replacement = open(project, target, false)) {
            content.writeTo(replacement.stream());
            replacement.commit();
        }
    }

    /** Replaces a file that is not read-only. */
    public static void write(@Nullable Project project, Path target, byte[] content) throws IOException {
        write(project, target, out -> out.write(content));
    }

    private Staged stage(@Nullable Project project) throws IOException {
        if (!destination.special()) {
            Path folder = destination.folder();
            if (project != null) {
                TemporaryFiles.sweepOnce(project.getBuild(), folder);
            }
            Path beside = folder.resolve(TemporaryFiles.newName());
            try {
                return new Staged(beside, create(beside, folder), Finish.RENAME);
            } catch (FileSystemException e) {
                if (!destination.exists() || Files.isWritable(folder)) {
                    String reason = e instanceof AccessDeniedException
                            ? "Permission denied"
                            : Objects.requireNonNullElse(e.getReason(), e.toString());
                    throw new IOException(destination.file() + " (" + reason + ")", e);
                }
            }
        }
        Path elsewhere = Files.createTempFile("eciton", null);
        return new Staged(elsewhere, new FileOutputStream(elsewhere.toFile()), Finish.COPY);
    }

    private OutputStream create(Path file, Path folder) throws IOException {
        try {
            return Files.newOutputStream(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        } catch (NoSuchFileException e) {
            files.createDirectories(folder);
            return Files.newOutputStream(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        }
    }

    /** Whether the target is a symbolic link to a file. */
    boolean leadsTo(File file) throws IOException {
        return destination.exists() && !destination.file().equals(target) && Files.isSameFile(target, file.toPath());
    }

    /** The unbuffered stream for the new content. Closing it commits nothing. */
    public OutputStream stream() {
        return staged.out();
    }

    /** The file that holds the new content, for a writer that needs to seek or to read it back. It exists. */
    public Path path() {
        return staged.file();
    }

    /** A stream whose {@code close()} commits, unless a write has failed. It takes over from this object. */
    public OutputStream committingStream() {
        return new CommittingStream(this);
    }

    /** Sets the time of change that the file has from the moment it appears, in milliseconds since 1970. */
    public void setLastModified(long millis) {
        lastModified = millis;
    }

    /** Puts the new content in place. Flush any buffer around the stream first. */
    public void commit() throws IOException {
        if (finished) {
            throw new IOException("The new content of " + target + " is no longer open");
        }
        staged.out().close();
        if (staged.finish() == Finish.APPEND) {
            stamp(destination.file());
        } else if (staged.finish() == Finish.COPY || !rename()) {
            copyInPlace();
        }
        finished = true;
        noteChange();
    }

    private void noteChange() {
        if (!destination.special()) {
            files.written(target);
            if (!destination.file().equals(target)) {
                files.written(destination.file().normalize());
            }
        }
    }

    private boolean rename() throws IOException {
        boolean sameFile = mode != Mode.REWRITE;
        if (sameFile && destination.hasHardLinks()) {
            return false;
        }
        stamp(staged.file());
        if (!destination.passOnTo(staged.file()) && sameFile && Files.isWritable(destination.file())) {
            return false;
        }
        try {
            Files.move(staged.file(), destination.file(), StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (FileSystemException e) {
            // A mount point, or another user's file in a sticky folder, can be written but not replaced.
            if (e instanceof AccessDeniedException ? destination.exists() : isMountPoint()) {
                return false;
            }
            throw e;
        }
    }

    private boolean isMountPoint() throws IOException {
        return destination.exists()
                && !Files.getFileStore(destination.file())
                        .toString()
                        .equals(Files.getFileStore(destination.folder()).toString());
    }

    private void copyInPlace() throws IOException {
        try (InputStream in = new FileInputStream(staged.file().toFile());
                OutputStream out = new FileOutputStream(destination.file().toFile())) {
            in.transferTo(out);
        }
        Files.delete(staged.file());
        stamp(destination.file());
    }

    private void stamp(Path file) throws IOException {
        if (lastModified >= 0 && !destination.special()) {
            Files.setLastModifiedTime(file, FileTime.fromMillis(lastModified));
        }
    }

    /** Discards the new content, unless it has been committed. */
    @Override
    public void close() throws IOException {
        if (finished) {
            return;
        }
        finished = true;
        try {
            staged.out().close();
        } finally {
            if (staged.out() instanceof Addition addition) {
                noteChange();
                addition.undo();
            } else {
                Files.deleteIfExists(staged.file());
            }
        }
    }
}
