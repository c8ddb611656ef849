package dev.eciton.types.io;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The file that writing to a path changes, after any symbolic links.
 *
 * @param attributes null if the file does not exist
 * @param special whether it is a device, a pipe or an open descriptor, which can only be written in place
 */
record Destination(Path file, @Nullable BasicFileAttributes attributes, boolean special) {
    private static final int MOST_LINKS = 40;

    static Destination of(Path path) throws IOException {
        Path file = path;
        for (int links = 0; links < MOST_LINKS; links++) {
            BasicFileAttributes attributes;
            try {
                attributes = Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            } catch (NoSuchFileException e) {
                return new Destination(file, null, false);
            }
            if (attributes.isDirectory()) {
                throw new FileNotFoundException(path + " (Is a directory)");
            }
            if (!attributes.isSymbolicLink()) {
                return new Destination(file, attributes, attributes.isOther());
            }
            if (file.startsWith("/proc") || file.startsWith("/dev/fd")) {
                return new Destination(file, attributes, true);
            }
            file = file.resolveSibling(Files.readSymbolicLink(file));
        }
        throw new FileSystemException(path.toString(), null, "Too many levels of symbolic links");
    }

    boolean exists() {
        return attributes != null;
    }

    Path folder() {
        return Objects.requireNonNull(file.getParent());
    }

    /** Keeps those who may not read this file from reading its replacement while that is written. */
    void restrict(Path replacement) throws IOException {
        if (isUnix()) {
            trySet(replacement, "mode", (Integer) Files.getAttribute(file, "unix:mode") | 0600);
        }
    }

    /** Gives a replacement this file's owner, group and mode, and tells whether that was allowed. */
    boolean passOnTo(Path replacement) throws IOException {
        if (!isUnix()) {
            return true;
        }
        try {
            Map<String, Object> wanted = Files.readAttributes(file, "unix:uid,gid,mode");
            Map<String, Object> present = Files.readAttributes(replacement, "unix:uid,gid,mode");
            if (wanted.equals(present)) {
                return true;
            }
            // The mode comes last, since a change of owner clears the set-id bits.
            boolean allowed = true;
            for (String name : List.of("uid", "gid", "mode")) {
                allowed &= trySet(replacement, name, wanted.get(name))
                        || Objects.equals(wanted.get(name), present.get(name));
            }
            return allowed;
        } catch (NoSuchFileException e) {
            return true;
        }
    }

    private static boolean trySet(Path path, String name, @Nullable Object value) throws IOException {
        try {
            Files.setAttribute(path, "unix:".concat(name), value);
            return true;
        } catch (FileSystemException e) {
            return false;
        }
    }

    private boolean isUnix() {
        return exists() && file.getFileSystem().supportedFileAttributeViews().contains("unix");
    }
}
