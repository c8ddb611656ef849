package dev.eciton.cache.internal;

import dev.eciton.api.Project;
import dev.eciton.api.Recorder;
import dev.eciton.api.Task;
import dev.eciton.api.cache.Cacheable;
import dev.eciton.api.engine.Effects;
import dev.eciton.api.engine.TaskExecution;
import dev.eciton.cache.internal.block.Cached;
import dev.eciton.cache.internal.key.Discovery;
import dev.eciton.cache.internal.key.Key;
import dev.eciton.cache.internal.key.KeyHistory;
import dev.eciton.cache.internal.key.NotStorableException;
import dev.eciton.cache.internal.key.Probe;
import dev.eciton.cache.internal.key.Roots;
import dev.eciton.cache.internal.key.TaskIdentity;
import dev.eciton.cache.internal.key.Variant;
import dev.eciton.cache.internal.outputs.Restoration;
import dev.eciton.cache.internal.store.Entry;
import dev.eciton.cache.internal.store.OutputFile;
import dev.eciton.types.io.Bulk;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One run of a cacheable task: describe it, then restore its result, or execute it and store that. */
final class CachedRun {
    private final BuildCache cache;
    private final RunningTask running;
    private final TaskExecution execution;
    private final Cacheable cacheable;
    private final Observation observation;
    private final Task task;
    private final Project project;
    private final Recorder recorder;
    private final Roots roots;
    private final Key key;
    private final long started = System.currentTimeMillis();

    CachedRun(BuildCache cache, RunningTask running, Cacheable cacheable, Observation observation) {
        this.cache = cache;
        this.running = running;
        this.execution = running.execution();
        this.cacheable = cacheable;
        this.observation = observation;
        this.task = execution.task();
        this.project = task.getProject();
        this.recorder = project.getBuild().getRecorder();
        this.roots = cache.rootsOf(project);
        this.key = new Key(project, roots);
    }

    void run(Runnable next) {
        Effects bound = execution.effects();
        if (!bound.gaps().isEmpty() && !isBlock()) {
            recorder.explain("not cached, because it " + bound.gaps().get(0));
            next.run();
            return;
        }
        if (!describe()) {
            next.run();
            return;
        }
        running.declare(key.outputs());
        Probe.Neighbours neighbours = task instanceof Cached block ? block::neighbours : List::of;
        Probe probe = new Probe(project, roots, key.outputs(), neighbours, execution.properties());
        Effects described = execution.effects();
        KeyHistory history = new KeyHistory(task, key, probe, roots);
        Optional<BuildCache.Hit> expected = Optional.empty();
        if (cache.settings().verify()) {
            expected = find(probe, false).or(() -> find(probe, true));
        } else if (restore(probe, history, false) || restore(probe, history, true)) {
            return;
        }
        if (recorder.isExplaining()) {
            recorder.explain(
                    expected.isPresent()
                            ? "runs despite a cache hit, to verify it"
                            : "cache miss: " + history.difference());
        }
        boolean held = false;
        try {
            Storing.Result result = execute(next, probe, new Discovery(key, probe, isBlock(), bound, described));
            if (expected.isPresent()) {
                new Verification(task, cacheable, cache.local(), key.outputs().list())
                        .check(expected.get().entry(), result.entry());
            } else if (isBlock()) {
                // It may take its files for its own only once they are stored.
                cache.store(key.digest(), result);
            } else {
                cache.storeLater(key.digest(), result);
            }
            held = true;
            remember(history, result.variant(), result.entry());
        } catch (IOException e) {
            skip("not stored: " + (e instanceof NotStorableException ? e.getMessage() : e));
        } finally {
            if (!held) {
                notStored();
            }
        }
    }

    /** Saves what the next run compares with. */
    private void remember(KeyHistory history, Variant variant, Entry entry) {
        try {
            if (task instanceof Cached block) {
                block.claim(variant, entry.files());
            }
            history.save(entry.key(), variant);
        } catch (IOException e) {
            skip("cannot save its state: " + e);
        }
    }

    private void notStored() {
        try {
            if (task instanceof Cached block) {
                block.notStored();
            }
        } catch (IOException e) {
            skip("cannot save its state: " + e);
        }
    }

    private boolean isBlock() {
        return task instanceof Cached;
    }

    private boolean describe() {
        try {
            if (!cacheable.describe(key)) {
                return false;
            }
            new TaskIdentity(project, key).add(execution.definition(), task, execution.element(), isBlock());
            if (task instanceof Cached block) {
                block.track(key.identity(), cache.outputs(), execution.properties());
            }
            return true;
        } catch (IOException e) {
            skip("not cached: " + e);
            return false;
        }
    }

    private Optional<BuildCache.Hit> find(Probe probe, boolean inShared) {
        try {
            return cache.find(key.digest(), probe, inShared);
        } catch (IOException e) {
            skip("cannot look in the cache: " + e);
            return Optional.empty();
        }
    }

    private boolean restore(Probe probe, KeyHistory history, boolean fromShared) {
        Optional<BuildCache.Hit> found = find(probe, fromShared);
        if (found.isEmpty()) {
            return false;
        }
        Entry entry = found.get().entry();
        List<Path> files;
        try {
            Restoration restoration =
                    new Restoration(project, cache.local(), key.outputs().list(), entry.files());
            files = restoration.targets();
            if (task instanceof Cached block) {
                block.makeWayFor(files);
            }
            restoration.write(key.newestInput());
            cacheable.restored(entry.state());
        } catch (IOException | RuntimeException e) {
            Bulk.checkInterrupted();
            skip("the cache's entry is of no use: " + (e instanceof IOException ? e.getMessage() : e));
            return false;
        }
        cache.restored(key.digest(), found.get(), System.currentTimeMillis() - started);
        remember(history, found.get().variant(), entry);
        cache.outputs().addAll(files);
        entry.properties().forEach((name, value) -> project.setProperty(name, roots.local(value)));
        long count = entry.files().stream()
                .filter(file -> file.kind() != OutputFile.Kind.FOLDER)
                .count();
        task.log(String.format(
                Locale.ROOT,
                "Restored %d %s from the cache%s",
                count,
                count == 1 ? "file" : "files",
                fromShared ? " (shared)" : ""));
        entry.warnings().forEach(warning -> task.log(roots.local(warning.text()), warning.level()));
        recorder.explain(String.format(
                Locale.ROOT, "cache hit: the same inputs gave this result before, in %.1f s", entry.millis() / 1000.0));
        report(fromShared ? "shared hit" : "hit", Math.max(0, entry.millis() - (System.currentTimeMillis() - started)));
        return true;
    }

    private Storing.Result execute(Runnable next, Probe probe, Discovery discovery) throws IOException {
        Storing storing = new Storing(cache, execution, key, probe, roots, started);
        observation.listen();
        long begun = System.currentTimeMillis();
        next.run();
        long millis = System.currentTimeMillis() - begun;
        cache.executed(millis);
        report("miss", 0);
        return storing.result(cacheable, observation, discovery, millis);
    }

    private void report(String outcome, long savedMillis) {
        recorder.report(
                "Output cache",
                List.of("Task", "Place", "Outcome", "Saved"),
                List.of(
                        task.getTaskName(),
                        task.getLocation().getFileName() + ":"
                                + task.getLocation().getLineNumber(),
                        outcome,
                        Duration.ofMillis(savedMillis)));
    }

    /** The cache never fails a build: the task's own run shows any fault of the task. */
    private void skip(String reason) {
        if (recorder.isExplaining()) {
            recorder.explain(reason);
        } else {
            task.log(reason, Project.MSG_VERBOSE);
        }
    }
}
