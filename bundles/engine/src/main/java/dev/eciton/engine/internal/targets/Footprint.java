package dev.eciton.engine.internal.targets;

import dev.eciton.api.Recorder.Access;
import dev.eciton.engine.internal.effects.RecordedEffects;
import dev.eciton.engine.internal.effects.Search;
import dev.eciton.engine.internal.effects.TaskRecord;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** All that one target's tasks read and changed. Thread-safe until it is sealed, and then one thread has it. */
final class Footprint implements Consumer<TaskRecord> {
    final Map<Path, Use> files = new LinkedHashMap<>();
    final Set<Path> trees = new LinkedHashSet<>();
    final List<Search> searches = new ArrayList<>();
    /** Each folder that was listed, and whether all its entries count, as no search says which do. */
    final Map<Path, Boolean> listings = new LinkedHashMap<>();

    final List<OpaqueRun> opaqueRuns = new ArrayList<>();
    /** Each folder that has a change somewhere below it, with one such file. */
    final Map<Path, Path> changedBelow = new HashMap<>();

    final Set<String> namesRead = new TreeSet<>();
    final Set<String> namesSet = new TreeSet<>();
    volatile boolean failed;
    private boolean sealed;

    /** When a task with gaps in its effects ran, and the programs that it started. */
    record OpaqueRun(Instant from, Instant to, List<List<String>> commands) {}

    /** How a target used a file, and when the first task that used it began and ended. */
    static final class Use {
        final Set<Access> accesses = EnumSet.noneOf(Access.class);
        final long started;
        final long ended;
        /** Whether no task recorded the writing. */
        boolean presumed;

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
                if (access != Access.LISTED || addListing(file, effects.searches())) {
                    add(file, access, record.started(), now);
                }
            }
        }
        if (!effects.gaps().isEmpty()) {
            Instant end = Instant.now();
            opaqueRuns.add(
                    new OpaqueRun(end.minusNanos(System.nanoTime() - record.started()), end, effects.processes()));
        }
        searches.addAll(effects.searches());
        effects.trees().forEach(tree -> trees.add(tree.normalize()));
        namesRead.addAll(effects.namesRead());
        namesSet.addAll(effects.namesSet());
    }

    /** Whether the task needs the folder itself, and does not just pass through it on a search. */
    private boolean addListing(Path folder, List<Search> ofTask) {
        boolean whole = ofTask.stream().noneMatch(search -> folder.startsWith(search.folder()));
        listings.merge(folder, whole, Boolean::logicalOr);
        return whole || ofTask.stream().anyMatch(search -> folder.equals(search.folder()));
    }

    private Use add(Path file, Access access, long started, long ended) {
        Use use = files.computeIfAbsent(file, key -> new Use(started, ended));
        use.accesses.add(access);
        Path folder = use.changes() ? file.getParent() : null;
        while (folder != null && changedBelow.putIfAbsent(folder, file) == null) {
            folder = folder.getParent();
        }
        return use;
    }

    /** Counts a file as written by one of the opaque tasks. */
    void presumeWritten(Path file) {
        add(file, Access.WRITTEN, 0, 0).presumed = true;
    }

    /** Ends the collecting. A task that runs on in the background is left out. */
    synchronized void seal() {
        sealed = true;
    }
}
