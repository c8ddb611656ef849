package dev.eciton.cache.internal.key;

import dev.eciton.types.state.FileStamp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Notices an input that changes while its task runs, even one that changes back. */
public final class InputWatch {
    private final Key key;
    private final long started;
    private final Map<Path, FileStamp> before;

    /**
     * Starts just before the task executes.
     *
     * @param started when its inputs were first looked at, in milliseconds since 1970
     */
    public InputWatch(Key key, long started) {
        this.key = key;
        // The file system's clock lags, so no change from before this moment has a later time.
        this.started = TimeUnit.MILLISECONDS.toNanos(started + 1);
        this.before = stamps(file -> false);
    }

    /**
     * Fails if an input is not what it was.
     *
     * @param own the files that the task wrote or deleted, which may lie in a folder that it summarized
     */
    public void requireUnchanged(Set<Path> own, Map<Path, Input> discovered) throws IOException {
        Predicate<Path> exempt = file -> own.contains(file) && !key.files().contains(file) && key.isSummarized(file);
        Map<Path, FileStamp> after = stamps(exempt);
        Set<Path> all = new HashSet<>(before.keySet());
        all.addAll(after.keySet());
        all.addAll(key.files());
        for (Path file : all) {
            FileStamp stamp = after.get(file);
            if (stamp == null && exempt.test(file)) {
                continue;
            }
            if (stamp == null || !stamp.equals(before.get(file)) || stamp.changed() > started || key.hasChanged(file)) {
                throw changed(file);
            }
        }
        Set<@Nullable Path> written = new HashSet<>();
        if (!discovered.isEmpty()) {
            own.forEach(file -> written.add(file.getParent()));
        }
        for (Map.Entry<Path, Input> each : discovered.entrySet()) {
            Path file = each.getKey();
            Input.Kind kind = each.getValue().kind();
            Path witness = file.toFile().exists() || kind != Input.Kind.CONTENT ? file : file.getParent();
            // A folder also changes with what the task itself makes or removes in it.
            boolean counts = kind == Input.Kind.EXISTENCE ? file.toFile().isFile() : !written.contains(witness);
            if (counts
                    && witness != null
                    && witness.toFile().exists()
                    && FileStamp.of(witness).changed() > started) {
                throw changed(file);
            }
        }
    }

    private static NotStorableException changed(Path file) {
        return new NotStorableException(file + " changed while the task ran");
    }

    private Map<Path, FileStamp> stamps(Predicate<Path> except) {
        Map<Path, FileStamp> stamps = new HashMap<>();
        for (Path location : key.locations()) {
            try {
                for (Path file : location.toFile().exists() ? Trees.regularFiles(location) : List.<Path>of()) {
                    if (!except.test(file)) {
                        stamps.put(file, FileStamp.of(file));
                    }
                }
            } catch (IOException unstable) {
                // A stamp from the future, which counts as a change.
                stamps.put(location, new FileStamp(0, 0, Long.MAX_VALUE, 0));
            }
        }
        return stamps;
    }
}
