package dev.eciton.types.io;

import dev.eciton.api.Project;
import dev.eciton.api.Recorder;
import dev.eciton.api.Recorder.Access;
import dev.eciton.types.internal.staging.Trees;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A task's way to files. Each use is noted with the build's {@link Recorder}. {@link FileReplacement} writes content,
 * and notes that too. For any other operation, pass the name through the method that says what is about to happen:
 *
 * <pre>
 * Files.setLastModifiedTime(files.written(path), time);
 * </pre>
 *
 * Thread-safe.
 */
public final class FileAccess {
    private final @Nullable Recorder recorder;

    private FileAccess(@Nullable Recorder recorder) {
        this.recorder = recorder;
    }

    /** The access for a project's tasks. Without a project, nothing is noted. */
    public static FileAccess of(@Nullable Project project) {
        return new FileAccess(project == null ? null : project.getBuild().getRecorder());
    }

    /** Notes that the file's content is read, and gives the file back. */
    public Path read(Path file) {
        return note(Access.READ, file);
    }

    /**
     * Notes that a URL's content is read, and gives the URL back. That of a file, or of an entry in one, counts as the
     * file. Any other makes the task's effects incomplete.
     */
    public URL read(URL url) {
        Path file = LocalUrls.fileOf(url);
        if (file != null) {
            read(file);
        } else if (recorder != null && !LocalUrls.isInstalled(url)) {
            recorder.incomplete("uses " + url.getProtocol() + "://" + url.getHost());
        }
        return url;
    }

    /** Notes that the names in the folder are read, and gives it back. This covers looking at their attributes. */
    public Path listed(Path folder) {
        return note(Access.LISTED, folder);
    }

    /** Notes that the file's existence or attributes are asked for, and gives the file back. */
    public Path probed(Path file) {
        return note(Access.PROBED, file);
    }

    /** Notes that the file is made or changed, and gives it back. */
    public Path written(Path file) {
        return note(Access.WRITTEN, file);
    }

    /** Notes that the file is deleted, and gives it back. */
    public Path deleted(Path file) {
        return note(Access.DELETED, file);
    }

    public boolean exists(Path file) {
        return probed(file).toFile().exists();
    }

    public boolean isFile(Path file) {
        return probed(file).toFile().isFile();
    }

    public boolean isDirectory(Path file) {
        return probed(file).toFile().isDirectory();
    }

    /** The file's attributes, or null if it does not exist or cannot be reached. */
    public @Nullable BasicFileAttributes attributes(Path file, LinkOption... options) {
        try {
            return Files.readAttributes(probed(file), BasicFileAttributes.class, options);
        } catch (IOException missing) {
            return null;
        }
    }

    /** An unbuffered stream of the file's content. */
    public InputStream open(Path file) throws IOException {
        return Files.newInputStream(read(file));
    }

    public byte[] readAllBytes(Path file) throws IOException {
        return Files.readAllBytes(read(file));
    }

    /** The entries of a folder, in no fixed order. This covers looking at their attributes. */
    public List<Path> list(Path folder) throws IOException {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(listed(folder))) {
            stream.forEach(entries::add);
        } catch (DirectoryIteratorException e) {
            throw new IOException("Cannot list " + folder + ": " + e.getCause(), e);
        }
        return entries;
    }

    /** Makes a folder and those above it that are missing. */
    public void createDirectories(Path folder) throws IOException {
        Path absolute = folder.toAbsolutePath();
        if (isDirectory(absolute)) {
            return;
        }
        for (Path each = absolute; each != null && !exists(each); each = each.getParent()) {
            written(each);
        }
        Files.createDirectories(absolute);
    }

    /** Deletes a file, a link or an empty folder. False if there was none. */
    public boolean delete(Path file) throws IOException {
        boolean existed = Files.deleteIfExists(probed(file));
        if (existed) {
            deleted(file);
        }
        return existed;
    }

    /** Deletes a file, or a folder and all below it, if it is there. It follows no link. */
    public void deleteTree(Path root) throws IOException {
        Trees.delete(probed(root), this::deleted);
    }

    private Path note(Access access, Path file) {
        if (recorder != null) {
            recorder.file(access, file);
        }
        return file;
    }
}
