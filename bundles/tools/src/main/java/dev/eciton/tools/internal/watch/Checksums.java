package dev.eciton.tools.internal.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32C;

/** The checksums of small files. Each version of a file is read once. Thread-safe. */
final class Checksums {
    private static final long LARGEST = 1 << 20;

    private final Map<Path, Known> known = new ConcurrentHashMap<>();

    private record Known(Stamp stamp, OptionalLong sum) {}

    OptionalLong of(Path file, Stamp stamp) {
        Known last = known.get(file);
        if (last == null || !last.stamp().equals(stamp)) {
            last = new Known(stamp, stamp.folder() || stamp.size() > LARGEST ? OptionalLong.empty() : read(file));
            known.put(file, last);
        }
        return last.sum();
    }

    private static OptionalLong read(Path file) {
        try {
            CRC32C sum = new CRC32C();
            sum.update(Files.readAllBytes(file));
            return OptionalLong.of(sum.getValue());
        } catch (IOException unreadable) {
            return OptionalLong.empty();
        }
    }
}
