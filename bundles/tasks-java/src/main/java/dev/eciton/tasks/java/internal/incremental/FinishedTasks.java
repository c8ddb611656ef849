package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.api.Build;
import dev.eciton.tasks.java.internal.lookup.Libraries;
import dev.eciton.tasks.java.internal.state.FileHashes;
import dev.eciton.tasks.java.internal.state.Ledger;
import dev.eciton.tasks.java.internal.state.Observations;
import dev.eciton.tasks.java.internal.state.Unit;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.state.Digest;
import dev.eciton.types.state.FileDigests;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The tasks that have run in one build. When the build ends, it looks at what later tasks did to their output folders.
 * That tells such changes from those that another program makes between two builds. Thread-safe.
 */
final class FinishedTasks implements AutoCloseable {
    private final Build build;
    private final Map<String, Run> runs = new LinkedHashMap<>();

    /**
     * A task's last run.
     *
     * @param folder its output folder, if the files that later tasks add there are to be found
     * @param found the files of others that it could see there
     */
    record Run(
            Ledger ledger,
            Ledger.Entry entry,
            Observations seen,
            @Nullable String folder,
            Set<String> found) {}

    private FinishedTasks(Build build) {
        this.build = build;
    }

    static FinishedTasks of(Build build) {
        return build.getState(FinishedTasks.class, () -> new FinishedTasks(build));
    }

    void add(Run run) {
        boolean first;
        synchronized (this) {
            first = runs.isEmpty();
            Run before = runs.get(run.entry().id());
            runs.put(
                    run.entry().id(),
                    before == null || run.folder() != null
                            ? run
                            : new Run(run.ledger(), run.entry(), run.seen(), before.folder(), before.found()));
        }
        if (first) {
            build.onClose(this);
        }
    }

    synchronized Set<String> ids() {
        return new HashSet<>(runs.keySet());
    }

    synchronized @Nullable Observations observations(String id) {
        Run run = runs.get(id);
        return run == null ? null : run.seen();
    }

    @Override
    public void close() throws IOException {
        List<Run> all;
        synchronized (this) {
            all = new ArrayList<>(runs.values());
        }
        for (Run run : all) {
            Observations seen = observe(run);
            if (!seen.equals(run.ledger().observations(run.entry().id()))) {
                run.ledger().save(run.entry().id(), seen);
            }
        }
    }

    private Observations observe(Run run) throws IOException {
        Observations seen = run.seen();
        FileHashes hashes = new FileHashes(seen.hashes(), FileDigests.of(build), FileAccess.of(null));
        Map<String, Observations.Rewrite> rewritten = new HashMap<>();
        for (Unit unit : run.entry().state().units().values()) {
            for (Map.Entry<String, Digest> output : unit.outputs().entrySet()) {
                Digest now = hashes.content(output.getKey());
                // With an edited source, it was more likely an IDE than a task.
                if (!now.equals(output.getValue())
                        && !now.equals(Unit.UNKNOWN)
                        && hashes.content(unit.source()).equals(unit.content())) {
                    rewritten.put(output.getKey(), new Observations.Rewrite(output.getValue(), now));
                }
            }
        }
        Map<String, Observations.Known> known = new HashMap<>(seen.hashes());
        known.putAll(hashes.settled());
        String folder = run.folder();
        return new Observations(
                seen.buildFile(),
                seen.surroundings(),
                seen.linked(),
                known,
                rewritten,
                folder == null ? seen.later() : added(run, folder, hashes),
                seen.predecessors());
    }

    private Set<String> added(Run run, String folder, FileHashes hashes) throws IOException {
        try (Libraries files = new Libraries(build, FileAccess.of(null), hashes, run.found()::contains, 0)) {
            Set<String> added = new HashSet<>(files.walk(folder));
            for (Ledger.Entry entry : run.ledger().entries().values()) {
                entry.owners().keySet().forEach(added::remove);
            }
            added.removeIf(file -> file.endsWith(".java"));
            return added;
        }
    }
}
