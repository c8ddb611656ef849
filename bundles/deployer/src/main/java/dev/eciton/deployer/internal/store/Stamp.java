package dev.eciton.deployer.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * What the file system says about a file. A second write within one tick of its clock can leave all of that as it is,
 * so only a stamp that was taken after that tick vouches for the content.
 *
 * @param settled whether any later write must give another stamp
 */
public record Stamp(long size, long modified, long changed, String identity, boolean settled) {
    private static final long FINE_TICK = TimeUnit.MILLISECONDS.toNanos(25);
    private static final long COARSE_TICK = TimeUnit.MILLISECONDS.toNanos(2100);

    /** Take it before reading the file. */
    public static Stamp of(Path file) throws IOException {
        long now = TimeUnit.MILLISECONDS.toNanos(System.currentTimeMillis());
        if (file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            Map<String, Object> unix = Files.readAttributes(file, "unix:size,lastModifiedTime,ctime,ino");
            long size = (Long) Objects.requireNonNull(unix.get("size"));
            long changed = nanos(unix.get("ctime"));
            return new Stamp(
                    size,
                    nanos(unix.get("lastModifiedTime")),
                    changed,
                    String.valueOf(unix.get("ino")),
                    settled(changed, now));
        }
        BasicFileAttributes basic = Files.readAttributes(file, BasicFileAttributes.class);
        long modified = nanos(basic.lastModifiedTime());
        return new Stamp(
                basic.size(),
                modified,
                nanos(basic.creationTime()),
                String.valueOf(basic.fileKey()),
                settled(modified, now));
    }

    private static long nanos(@Nullable Object time) {
        return time instanceof FileTime fileTime ? fileTime.to(TimeUnit.NANOSECONDS) : 0;
    }

    private static boolean settled(long written, long now) {
        boolean coarse = written % TimeUnit.SECONDS.toNanos(1) == 0;
        return now - written > (coarse ? COARSE_TICK : FINE_TICK);
    }

    /** Whether the file is sure to hold what it held when this stamp was taken. */
    public boolean vouchesFor(Stamp later) {
        return settled && looksLike(later);
    }

    /** Equal for stamps that look alike. */
    String text() {
        return size + " " + modified + " " + changed + " " + identity;
    }

    /** Whether the file system shows no change. */
    public boolean looksLike(Stamp later) {
        return size == later.size
                && modified == later.modified
                && changed == later.changed
                && identity.equals(later.identity);
    }
}
