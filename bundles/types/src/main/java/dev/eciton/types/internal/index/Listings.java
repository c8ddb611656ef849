package dev.eciton.types.internal.index;

import dev.eciton.types.state.FileStamp;
import java.io.File;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.jspecify.annotations.Nullable;

/** The entries of the archives that builds have listed lately, each kept while its file stays the same. Thread-safe. */
final class Listings {
    private static final int MOST_ENTRIES = 50_000;

    private final Map<Key, Listing> known = new ConcurrentHashMap<>();

    /** An archive, and how it is read. */
    record Key(File file, Class<?> format, Charset charset) {}

    /** An entry under the name that it has for a build. Neither changes. */
    record Named(String name, ArchiveEntry entry) {}

    record Listing(FileStamp stamp, List<Named> entries) {}

    @Nullable
    Listing find(Key key, FileStamp stamp) {
        Listing listing = known.get(key);
        return listing != null && listing.stamp().equals(stamp) ? listing : null;
    }

    void keep(Key key, Listing listing) {
        int room = MOST_ENTRIES - listing.entries().size();
        if (room >= 0) {
            if (known.values().stream()
                            .mapToInt(other -> other.entries().size())
                            .sum()
                    > room) {
                known.clear();
            }
            known.put(key, listing);
        }
    }
}
