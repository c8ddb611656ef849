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

    /** Stamps a file, or a folder and all below it. Links are followed. */
    static void walk(Path root, BiConsumer<Path, Stamp> visitor) {
        walk(root, visitor, new HashSet<>());
    }

    private static void walk(Path path, BiConsumer<Path, Stamp> visitor, Set<Path> entered) {
        Stamp stamp = of(path);
        if (stamp == null) {
            return;
        }
        visitor.accept(path, stamp);
        if (stamp.folder) {
            try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
                Path real = path.toRealPath();
                if (entered.add(real)) {
                    for (Path child : children) {
                        if (!NOISE.matcher(child.getFileName().toString()).matches()) {
                            walk(child, visitor, entered);
                        }
                    }
                    entered.remove(real);
                }
            } catch (IOException | DirectoryIteratorException unreadable) {
                // The build cannot see into it either, or it has just gone.
            }
        }
    }
}
