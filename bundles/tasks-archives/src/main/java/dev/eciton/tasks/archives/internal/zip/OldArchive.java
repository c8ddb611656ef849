package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.tasks.archives.internal.format.DosTime;
import dev.eciton.tasks.archives.internal.format.EntryName;
import dev.eciton.tasks.archives.internal.format.ZipOptions;
import dev.eciton.tasks.archives.internal.format.ZipReader;
import dev.eciton.tasks.archives.internal.state.Input;
import dev.eciton.tasks.archives.internal.state.Sources;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileUtils;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The archive that an earlier run left. */
final class OldArchive implements Closeable {
    private static final long FORMAT_GRANULARITY = 2000;
    private static final int BUFFER = 16 * 1024;

    private final ZipReader zip;
    private final ZipOptions options;
    private final long written;
    private final Map<String, ZipReader.Entry> byKey = new LinkedHashMap<>();

    OldArchive(File file, ZipOptions options) throws IOException {
        this.written = file.lastModified();
        this.zip = new ZipReader(file, options.charset());
        this.options = options;
        for (ZipReader.Entry entry : zip.entries()) {
            byKey.put(Input.key(entry.name(), byKey.keySet()), entry);
        }
    }

    /** The entries in order, by their {@linkplain Input#key keys}. */
    Map<String, ZipReader.Entry> entries() {
        return byKey;
    }

    /** When it was last changed, in milliseconds since 1970. */
    long written() {
        return written;
    }

    boolean hasComment() {
        return zip.hasComment(options.comment());
    }

    /** The first entry that a name is stored under, or null. */
    ZipReader.@Nullable Entry find(String name) {
        return byKey.get(EntryName.asRead(name, options));
    }

    /** An entry's content, or null if there is no such entry. */
    byte @Nullable [] read(String name) throws IOException {
        ZipReader.Entry entry = find(name);
        if (entry == null) {
            return null;
        }
        try (InputStream in = entry.open()) {
            return in.readAllBytes();
        }
    }

    /** Whether a file is newer than its entry, by Ant's measure. */
    boolean isOlder(ZipReader.Entry entry, Member member) {
        return member.resource().getLastModified() - FileUtils.DEFAULT_GRANULARITY > timeOf(entry);
    }

    /** Whether a file was changed after the archive was written, too soon for the stored time to show it. */
    boolean isTooCoarse(ZipReader.Entry entry, Member member) {
        long changed = member.resource().getLastModified();
        return changed >= written && changed > timeOf(entry) - FORMAT_GRANULARITY;
    }

    private long timeOf(ZipReader.Entry entry) {
        return DosTime.toMillis(entry.time(), options.zone());
    }

    /** Whether an entry has a member's content. Equal checksums would not prove that, so it compares the bytes. */
    static boolean holds(ZipReader.Entry entry, Member member) {
        long size = member.file() == null ? 0 : member.resource().getSize();
        if ((size > 0 && size != entry.size()) || !Sources.canReread(member)) {
            return false;
        }
        byte[] stored = new byte[(int) Math.min(Math.max(entry.size(), 0) + 1, BUFFER)];
        byte[] present = new byte[stored.length];
        try (InputStream old = entry.open();
                InputStream in = member.resource().getInputStream()) {
            while (true) {
                Bulk.checkInterrupted();
                int count = old.readNBytes(stored, 0, stored.length);
                if (!Arrays.equals(stored, 0, count, present, 0, in.readNBytes(present, 0, present.length))) {
                    return false;
                }
                if (count < stored.length) {
                    return true;
                }
            }
        } catch (IOException e) {
            // A damaged entry is replaced, and writing reports a member that cannot be read.
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
