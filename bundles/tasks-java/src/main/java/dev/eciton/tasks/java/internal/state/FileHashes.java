package dev.eciton.tasks.java.internal.state;

import dev.eciton.types.io.FileAccess;
import dev.eciton.types.state.Digest;
import dev.eciton.types.state.FileDigests;
import dev.eciton.types.state.FileStamp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Hashes one task's files, except those whose stamps are as an earlier build saw them. Not thread-safe. */
public final class FileHashes {
    private final Map<String, Observations.Known> before;
    private final Map<String, Observations.Known> now = new HashMap<>();
    private final FileDigests digests;
    private final FileAccess files;

    public FileHashes(Map<String, Observations.Known> before, FileDigests digests, FileAccess files) {
        this.before = before;
        this.digests = digests;
        this.files = files;
    }

    /** The file's stamp, or null if there is no such file. */
    public @Nullable FileStamp stamp(String file) {
        try {
            return FileStamp.of(files.probed(Path.of(file)));
        } catch (IOException missing) {
            return null;
        }
    }

    /** As {@link #stamp}, where the stamp stands for the content. */
    public @Nullable FileStamp stampOfInput(String file) {
        files.read(Path.of(file));
        return stamp(file);
    }

    /** What the file holds now, or {@link Unit#UNKNOWN} if it cannot be read. */
    public Digest content(String file) {
        Observations.Known known = look(file);
        return known == null ? Unit.UNKNOWN : known.content();
    }

    /** The file's stamp and content, or null if it cannot be read. */
    public Observations.@Nullable Known look(String file) {
        long time = System.currentTimeMillis();
        Path path = files.read(Path.of(file));
        try {
            FileStamp stamp = FileStamp.of(path);
            Observations.Known known = before.get(file);
            if (known == null || !known.stamp().equals(stamp)) {
                known = new Observations.Known(stamp, digests.digest(path));
            }
            if (stamp.isSettled(time)) {
                now.put(file, known);
            }
            return known;
        } catch (IOException unreadable) {
            return null;
        }
    }

    /** What is worth remembering of the files that were looked at. */
    public Map<String, Observations.Known> settled() {
        return now;
    }
}
