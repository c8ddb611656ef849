package dev.eciton.types.state;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/**
 * What the file system tells of a file without reading it. While a {@linkplain #isSettled settled} stamp stays the
 * same, so does the content.
 *
 * @param modified in nanoseconds since 1970; any program can set it
 * @param changed the time of the inode's last change, which no program can set; without one, {@code modified}
 */
public record FileStamp(long size, long modified, long changed, long inode) {
    private static final long SECOND = TimeUnit.SECONDS.toNanos(1);

    /** File times follow the kernel's timer tick, which is 10 ms or less. */
    private static final long FINE_RESOLUTION = TimeUnit.MILLISECONDS.toNanos(25);

    /** FAT counts in steps of two seconds. */
    private static final long COARSE_RESOLUTION = 2 * SECOND + FINE_RESOLUTION;

    /** The stamp of a file, following links. */
    public static FileStamp of(Path file) throws IOException {
        if (!file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            BasicFileAttributes basic = Files.readAttributes(file, BasicFileAttributes.class);
            long modified = nanos(basic.lastModifiedTime());
            return new FileStamp(basic.size(), modified, modified, nanos(basic.creationTime()));
        }
        Map<String, Object> unix = Files.readAttributes(file, "unix:size,lastModifiedTime,ctime,ino");
        return new FileStamp(
                (Long) Objects.requireNonNull(unix.get("size")),
                nanos((FileTime) Objects.requireNonNull(unix.get("lastModifiedTime"))),
                nanos((FileTime) Objects.requireNonNull(unix.get("ctime"))),
                (Long) Objects.requireNonNull(unix.get("ino")));
    }

    public static FileStamp readFrom(DataInput in) throws IOException {
        return new FileStamp(in.readLong(), in.readLong(), in.readLong(), in.readLong());
    }

    public void writeTo(DataOutput out) throws IOException {
        out.writeLong(size);
        out.writeLong(modified);
        out.writeLong(changed);
        out.writeLong(inode);
    }

    /**
     * Whether any later change must give another stamp, because the last one lies further back than the file system's
     * clock resolves.
     *
     * @param millis a time before the stamp was taken and the content read, as of {@link System#currentTimeMillis}
     */
    public boolean isSettled(long millis) {
        long resolution = changed % SECOND == 0 ? COARSE_RESOLUTION : FINE_RESOLUTION;
        return changed + resolution < TimeUnit.MILLISECONDS.toNanos(millis);
    }

    private static long nanos(FileTime time) {
        return time.to(TimeUnit.NANOSECONDS);
    }
}
