package dev.eciton.tools.internal.watch;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The state of a file, as far as its attributes tell.
 *
 * @param changed when it last changed, which on Unix no program can set back
 */
record Stamp(boolean folder, long size, Instant changed) {
    /** Version control's folders and editors' scratch files. */
    private static final Pattern NOISE =
            Pattern.compile("\\.(git|hg|svn|bzr|idea|DS_Store)|CVS|.*~|#.*#|\\.#.*|\\..*\\.sw[a-p]");

    /** The stamp of a file or folder, or null if there is none. A device or a pipe has none. */
    static @Nullable Stamp of(Path file) {
        try {
            boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
            String time = unix ? "ctime" : "lastModifiedTime";
            Map<String, Object> attributes =
                    Files.readAttributes(file, (unix ? "unix:" : "") + "isDirectory,isRegularFile,size," + time);
            boolean folder = Boolean.TRUE.equals(attributes.get("isDirectory"));
            return folder || Boolean.TRUE.equals(attributes.get("isRegularFile"))
                    ? new Stamp(
                            folder,
                            (Long) Objects.requireNonNull(attributes.get("size")),
                            ((FileTime) Objects.requireNonNull(attributes.get(time))).toInstant())
                    : null;
        } catch (IOException absent) {
            return null;
        }
    }

    /** Whether nothing changed. A folder only comes or goes: what is in it has stamps of its own. */
    static boolean same(@Nullable Stamp one, @Nullable Stamp other) {
        return Objects.equals(one, other) || (one != null && other != null && one.folder && other.folder);
    }

    static boolean isNoise(Path file) {
        return NOISE.matcher(String.valueOf(file.getFileName())).matches();
    }

    /** Stamps the entries of a folder. */
    static void list(Path folder, BiConsumer<Path, Stamp> visitor) {
        try (DirectoryStream<Path> children = Files.newDirectoryStream(folder, child -> !isNoise(child))) {
            for (Path child : children) {
                Stamp stamp = of(child);
                if (stamp != null) {
                    visitor.accept(child, stamp);
                }
            }
        } catch (IOException | DirectoryIteratorException unreadable) {
            // The build cannot see into it either, or it has just gone.
        }
    }

    /** Stamps a file, or a folder and all below it. Links are followed. */
    static void walk(Path root, BiConsumer<Path, Stamp> visitor) {
        Stamp stamp = of(root);
        if (stamp != null) {
            walk(root, stamp, visitor, new HashSet<>());
        }
    }

    private static void walk(Path path, Stamp stamp, BiConsumer<Path, Stamp> visitor, Set<Path> entered) {
        visitor.accept(path, stamp);
        try {
            Path real = stamp.folder ? path.toRealPath() : null;
            if (real != null && entered.add(real)) {
                list(path, (child, its) -> walk(child, its, visitor, entered));
                entered.remove(real);
            }
        } catch (IOException gone) {
            // There is nothing below it any more.
        }
    }
}
