package dev.eciton.cache.internal;

import dev.eciton.api.Recorder.Access;
import dev.eciton.api.engine.Effects;
import dev.eciton.cache.internal.block.Cached;
import dev.eciton.cache.internal.key.Discovery;
import dev.eciton.cache.internal.key.NotStorableException;
import dev.eciton.cache.internal.store.OutputLocations;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where the tasks that run beside a cacheable one may have written. A {@code <cached>} takes all that appears among its
 * outputs for its result, so for it any doubt counts. Thread-safe.
 */
final class OtherWriters {
    private final RunningTask owner;
    private final boolean block;
    private final Set<Path> written = new HashSet<>();
    private final Set<OutputLocations> declared = new HashSet<>();
    private @Nullable String opaque;

    OtherWriters(RunningTask owner) {
        this.owner = owner;
        this.block = owner.execution().task() instanceof Cached;
    }

    /** Takes note of a task that is not inside the owner. */
    void add(RunningTask task, boolean finished) {
        if (owner.isPartOf(task)) {
            return;
        }
        Effects effects = task.execution().effects();
        Set<Path> files = Discovery.files(List.of(effects), Access.WRITTEN);
        // A task notes a file once it has written it, but looks for it before.
        if (block && !finished) {
            files.addAll(Discovery.files(List.of(effects), Access.PROBED));
        }
        boolean unsure = block && (!finished || !effects.gaps().isEmpty());
        OutputLocations outputs = unsure ? task.outputsApartFrom(owner) : null;
        synchronized (this) {
            written.addAll(files);
            if (outputs != null) {
                declared.add(outputs);
            } else if (block && !effects.gaps().isEmpty()) {
                opaque = "<" + task.execution().task().getTaskName() + "> ran beside it and "
                        + effects.gaps().get(0) + ", so it may have written among the outputs";
            }
        }
    }

    synchronized void requireNoneOf(Set<Path> files) throws NotStorableException {
        if (opaque != null) {
            throw new NotStorableException(opaque);
        }
        for (Path file : files) {
            if ((written.contains(file) || declared.stream().anyMatch(outputs -> outputs.contain(file)))
                    && !Files.isDirectory(file)) {
                throw new NotStorableException("a task that ran beside it may have written " + file);
            }
        }
    }
}
