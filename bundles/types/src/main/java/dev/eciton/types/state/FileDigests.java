package dev.eciton.types.state;

import dev.eciton.api.Build;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The hashes of files' content, each remembered while the file's {@link FileStamp} stays the same. It notes no effect:
 * the caller does. Thread-safe.
 */
public final class FileDigests {
    private static final int MOST_FILES = 150_000;

    private final Map<Path, Known> known = new ConcurrentHashMap<>();

    private record Known(FileStamp stamp, Digest digest) {}

    /** The hashes that all builds of an engine share. */
    public static FileDigests of(Build build) {
        return build.getSharedState(FileDigests.class, FileDigests::new);
    }

    /** The hash of what the file holds now. */
    public Digest digest(Path file) throws IOException {
        long now = System.currentTimeMillis();
        FileStamp stamp = FileStamp.of(file);
        Path key = file.toAbsolutePath();
        Known before = known.get(key);
        if (before != null && before.stamp().equals(stamp)) {
            return before.digest();
        }
        Digest digest;
        try (InputStream in = Files.newInputStream(file)) {
            digest = Digest.of(in);
        }
        if (stamp.isSettled(now)) {
            if (known.size() >= MOST_FILES) {
                known.clear();
            }
            known.put(key, new Known(stamp, digest));
        }
        return digest;
    }
}
