package dev.eciton.engine.internal.targets;

import dev.eciton.api.Recorder.Access;
import dev.eciton.engine.internal.effects.RecordedEffects;
import dev.eciton.engine.internal.effects.TaskRecord;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** All that one target's tasks read and changed. Thread-safe while it collects, and read only after that. */
final class Footprint implements Consumer<TaskRecord> {
    final Map<Path, Use> files = new LinkedHashMap<>();
    final Set<Path> trees = new LinkedHashSet<>();
    /** Each folder that has a change somewhere below it, with one such file. */
    final Map<Path, Path> changedBelow = new HashMap<>();

    final Set<String> namesRead = new TreeSet<>();
    final Set<String> namesSet = new TreeSet<>();
    volatile boolean failed;
    private boolean sealed;

    /** How a target used a file, and when the first task that used it began and ended. */
    static final class Use {
        final Set<Access> accesses = EnumSet.noneOf(Access.class);
        final long started;
        final long ended;

        Use(long started, long ended) {
            this.started = started;
            this.ended = ended;
        }

        boolean has(Access access) {
            return accesses.contains(access);
        }

        boolean changes() {
            return has(Access.WRITTEN) || has(Access.DELETED);
        }
    }

    @Override
    public synchronized void accept(TaskRecord record) {
        if (sealed) {
            return;
        }
        RecordedEffects effects = record.effects();
        long now = System.nanoTime();
        for (Access access : Access.values()) {
            for (Path named : effects.named(access)) {
                Path file = named.normalize();
                Use use = files.computeIfAbsent(file, key -> new Use(record.started(), now));
                use.accesses.add(access);
                Path folder = use.changes() ? file.getParent() : null;
                while (folder != null && changedBelow.putIfAbsent(folder, file) == null) {
                    folder = folder.getParent();
                }
            }
        }
        effects.trees().forEach(tree -> trees.add(tree.normalize()));
        namesRead.addAll(effects.namesRead());
        namesSet.addAll(effects.namesSet());
    }

    /** Ends the collecting. A task that runs on in the background is left out. */
    synchronized void seal() {
        sealed = true;
    }
}
