package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.tasks.archives.internal.format.EntryName;
import dev.eciton.tasks.archives.internal.format.ZipOptions;
import dev.eciton.types.Resource;
import dev.eciton.types.io.FileUtils;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The archive that an earlier run left, and what in it is out of date. */
final class OldArchive implements Closeable {
    private static final long FORMAT_GRANULARITY = 2000;

    private final ZipFile zip;
    private final ZipOptions options;
    private final long written;

    OldArchive(File file, ZipOptions options) throws IOException {
        this.written = file.lastModified();
        this.zip = new ZipFile(file, options.charset());
        this.options = options;
    }

    boolean has(String name) {
        return find(name) != null;
    }

    /** An entry's content, or null if there is no such entry. */
    byte @Nullable [] read(String name) throws IOException {
        ZipEntry entry = find(name);
        if (entry == null) {
            return null;
        }
        try (InputStream in = zip.getInputStream(entry)) {
            return in.readAllBytes();
        }
    }

    /** Whether a member is missing from the archive, or has changed since it was stored. */
    boolean lacks(Member member) throws IOException {
        ZipEntry entry = find(member.name());
        if (entry == null || member.isFolder()) {
            return entry == null;
        }
        long changed = member.resource().getLastModified();
        long stored = entry.getTime();
        if (changed - FileUtils.DEFAULT_GRANULARITY > stored) {
            return true;
        }
        // The stored time is too coarse to show a change made right after the last run; the content shows it.
        boolean inDoubt =
                changed == Resource.UNKNOWN_DATETIME || (changed >= written && changed > stored - FORMAT_GRANULARITY);
        return inDoubt && checksum(member.resource()) != entry.getCrc();
    }

    private @Nullable ZipEntry find(String name) {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null && !options.charset().equals(StandardCharsets.UTF_8)) {
            entry = zip.getEntry(EntryName.escaped(name, options.charset()));
        }
        return entry != null && entry.isDirectory() == name.endsWith("/") ? entry : null;
    }

    private static long checksum(Resource resource) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(resource.getInputStream(), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            return in.getChecksum().getValue();
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
