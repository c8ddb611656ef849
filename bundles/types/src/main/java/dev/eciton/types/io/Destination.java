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
 * The file that new content goes to.
 *
 * @param exists whether there is a file to take the owner and the mode from
 * @param special whether it is a device, a pipe or an open descriptor, which can only be written in place
 * @param unix its owner, group, mode and number of names; empty if it does not exist or the system has no such
 */
record Destination(Path file, boolean exists, boolean special, Map<String, Object> unix) {
    private static final int MOST_LINKS = 40;
    private static final List<String> INHERITED = List.of("uid", "gid", "mode");

    /** The file that writing to a path changes, after any symbolic links. */
    static Destination of(Path path) throws IOException {
        Path file = path;
        for (int links = 0; links < MOST_LINKS; links++) {
            BasicFileAttributes attributes;
            try {
                attributes = Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            } catch (NoSuchFileException e) {
                return fresh(file);
            }
            if (attributes.isDirectory()) {
                throw new FileNotFoundException(path + " (Is a directory)");
            }
            if (attributes.isRegularFile()) {
                return regular(file);
            }
            if (!attributes.isSymbolicLink() || file.startsWith("/proc") || file.startsWith("/dev/fd")) {
                return new Destination(file, true, true, Map.of());
            }
            file = file.resolveSibling(Files.readSymbolicLink(file));
        }
        throw new FileSystemException(path.toString(), null, "Too many levels of symbolic links");
    }

    /** A new file, which inherits nothing from one that has its name. */
    static Destination fresh(Path file) {
        return new Destination(file, false, false, Map.of());
    }

    private static Destination regular(Path file) throws IOException {
        try {
            boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
            return new Destination(
                    file, true, false, unix ? Files.readAttributes(file, "unix:uid,gid,mode,nlink") : Map.of());
        } catch (NoSuchFileException e) {
            return fresh(file);
        }
    }

    /** A file like this one under a name that leads to it. */
    Destination at(Path name) {
        return special ? this : new Destination(name, exists, false, unix);
    }

    Path folder() {
        return Objects.requireNonNull(file.getParent());
    }

    boolean hasHardLinks() {
        return unix.get("nlink") instanceof Integer names && names > 1;
    }

    /** Keeps those who may not read this file from reading its replacement while that is written. */
    void restrict(Path replacement) throws IOException {
        if (unix.get("mode") instanceof Integer mode) {
            trySet(replacement, "mode", mode | 0600);
        }
    }

    /** Gives a replacement this file's owner, group and mode, and tells whether that was allowed. */
    boolean passOnTo(Path replacement) throws IOException {
        if (unix.isEmpty()) {
            return true;
        }
        Map<String, Object> present = Files.readAttributes(replacement, "unix:uid,gid,mode");
        if (unix.entrySet().containsAll(present.entrySet())) {
            return true;
        }
        // The mode comes last, since a change of owner clears the set-id bits.
        boolean allowed = true;
        for (String name : INHERITED) {
            allowed &= trySet(replacement, name, unix.get(name)) || Objects.equals(unix.get(name), present.get(name));
        }
        return allowed;
    }

    private static boolean trySet(Path path, String name, @Nullable Object value) throws IOException {
        try {
            Files.setAttribute(path, "unix:".concat(name), value);
            return true;
        } catch (FileSystemException e) {
            return false;
        }
    }
}
