package dev.eciton.tasks.archives.internal.format;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The compressed data of the small entries that were written last, for a clean build that packs the same files again.
 * A key only names a candidate: the caller inflates it to be sure. Thread-safe.
 */
public final class DeflateCache {
    private static final long MOST_BYTES = 16 << 20;
    private static final int OVERHEAD = 100;

    private final Map<Long, byte[]> recent = new LinkedHashMap<>(256, 0.75f, true);
    private long bytes;

    static long key(int level, int length, long crc) {
        return ((level + 1L) << 56) | ((long) length << 32) | crc;
    }

    synchronized byte @Nullable [] get(long key) {
        return recent.get(key);
    }

    synchronized void put(long key, byte[] data) {
        byte[] replaced = recent.put(key, data);
        bytes += data.length + (replaced == null ? OVERHEAD : -replaced.length);
        for (Iterator<byte[]> oldest = recent.values().iterator(); bytes > MOST_BYTES; oldest.remove()) {
            bytes -= oldest.next().length + OVERHEAD;
        }
    }
}
