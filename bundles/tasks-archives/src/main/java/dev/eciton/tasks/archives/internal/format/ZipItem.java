package dev.eciton.tasks.archives.internal.format;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * An entry to write.
 *
 * @param name ends with a separator for a folder
 * @param mode the Unix mode, with the bits for the type
 * @param time in milliseconds since 1970; stored rounded down to two seconds
 * @param content null for a folder
 * @param fileSize the length if the content is a plain file, which any thread may read; otherwise -1
 * @param extra the extra fields that it had in another zip file
 * @param copyOf an entry that has the same content, compressed in the same way, so that its data can be copied
 */
@SuppressWarnings("ArrayRecordComponent") // items are never compared
public record ZipItem(
        String name,
        int mode,
        long time,
        boolean deflated,
        @Nullable Content content,
        long fileSize,
        byte[] extra,
        ZipReader.@Nullable Entry copyOf) {
    /** An entry without extra fields. */
    public ZipItem(String name, int mode, long time, boolean deflated, @Nullable Content content, long fileSize) {
        this(name, mode, time, deflated, content, fileSize, new byte[0], null);
    }

    /** The bytes of an entry. */
    public interface Content {
        InputStream open() throws IOException;
    }

    public ZipItem asCopyOf(ZipReader.Entry entry) {
        return new ZipItem(name, mode, time, deflated, content, fileSize, extra, entry);
    }

    InputStream open() throws IOException {
        return content == null ? InputStream.nullInputStream() : content.open();
    }
}
