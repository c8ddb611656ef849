package dev.eciton.types.io;

import dev.eciton.api.Project;
import dev.eciton.types.internal.TemporaryFiles;
import java.io.Closeable;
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
import java.nio.file.attribute.BasicFileAttributes;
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
 * The file keeps its owner and mode, a symbolic link is written through, and missing folders are made. Where a rename
 * cannot do that, as for a device or in a read-only folder, the whole content is copied into the file. Not thread-safe.
 */
public final class FileReplacement implements Closeable {
    private final @Nullable Project project;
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

    private FileReplacement(@Nullable Project project, Path target, boolean force, boolean append) throws IOException {
        this.project = project;
        this.target = target.toAbsolutePath();
        this.destination = Destination.of(this.target);
        boolean readOnly = destination.exists() && !destination.special() && !Files.isWritable(destination.file());
        if (readOnly && !force) {
            throw new ReadOnlyTargetFileException(target);
        }
        if (append && destination.exists() && !readOnly) {
            this.staged = new Staged(
                    destination.file(), new FileOutputStream(destination.file().toFile(), true), Finish.APPEND);
            return;
        }
        this.staged = stage(project, destination);
        try {
            if (staged.finish() == Finish.RENAME) {
                destination.restrict(staged.file());
            }
            if (append && readOnly) {
                Files.copy(destination.file(), staged.out());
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
     * @param force whether a read-only file is replaced too
     * @throws ReadOnlyTargetFileException if the file is read-only and {@code force} is false
     */
    public static FileReplacement open(@Nullable Project project, Path target, boolean force) throws IOException {
        return new FileReplacement(project, target, force, false);
    }

    /** Starts to add to a file, in place. Closing without a commit cuts it back to its old length. */
    public static FileReplacement append(@Nullable Project project, Path target, boolean force) throws IOException {
        return new FileReplacement(project, target, force, true);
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

    private static Staged stage(@Nullable Project project, Destination destination) throws IOException {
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

    private static OutputStream create(Path file, Path folder) throws IOException {
        try {
            return Files.newOutputStream(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        } catch (NoSuchFileException e) {
            Files.createDirectories(folder);
            return Files.newOutputStream(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        }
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
        if (project != null && !destination.special()) {
            project.getBuild().fileWritten(target);
            if (!destination.file().equals(target)) {
                project.getBuild().fileWritten(destination.file().normalize());
            }
        }
    }

    private boolean rename() throws IOException {
        stamp(staged.file());
        if (!destination.passOnTo(staged.file()) && Files.isWritable(destination.file())) {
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
            BasicFileAttributes before = destination.attributes();
            if (staged.finish() != Finish.APPEND) {
                Files.deleteIfExists(staged.file());
            } else if (before != null && !destination.special()) {
                try (java.io.RandomAccessFile file =
                        new java.io.RandomAccessFile(destination.file().toFile(), "rw")) {
                    file.setLength(before.size());
                }
                Files.setLastModifiedTime(destination.file(), before.lastModifiedTime());
            }
        }
    }
}
