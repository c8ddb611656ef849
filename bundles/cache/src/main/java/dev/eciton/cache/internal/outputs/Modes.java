package dev.eciton.cache.internal.outputs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Unix permission bits as numbers. */
final class Modes {
    static final int NONE = -1;

    private Modes() {}

    static int of(BasicFileAttributes attributes) {
        if (!(attributes instanceof PosixFileAttributes posix)) {
            return NONE;
        }
        int mode = 0;
        for (PosixFilePermission permission : posix.permissions()) {
            mode |= bit(permission);
        }
        return mode;
    }

    /** The attributes of a file itself, not of what it links to, or null if there is none. */
    static @Nullable BasicFileAttributes attributes(Path file) throws IOException {
        try {
            return isPosix(file)
                    ? Files.readAttributes(file, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
                    : Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        } catch (NoSuchFileException missing) {
            return null;
        }
    }

    static void set(Path file, int mode) throws IOException {
        if (mode != NONE && isPosix(file)) {
            Set<PosixFilePermission> permissions = EnumSet.allOf(PosixFilePermission.class);
            permissions.removeIf(permission -> (mode & bit(permission)) == 0);
            Files.setPosixFilePermissions(file, permissions);
        }
    }

    private static boolean isPosix(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    private static int bit(PosixFilePermission permission) {
        return 0400 >> permission.ordinal();
    }
}
