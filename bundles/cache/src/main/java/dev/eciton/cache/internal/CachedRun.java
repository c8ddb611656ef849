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
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One run of a cacheable task: describe it, then restore its result, or execute it and store that. */
final class CachedRun {
    private final BuildCache cache;
    private final TaskExecution execution;
    private final Cacheable cacheable;
    private final Observation observation;
    private final Task task;
    private final Project project;
    private final Recorder recorder;
    private final Roots roots;
    private final Key key;
    private final long started = System.currentTimeMillis();

    CachedRun(BuildCache cache, TaskExecution execution, Cacheable cacheable, Observation observation) {
        this.cache = cache;
        this.execution = execution;
        this.cacheable = cacheable;
        this.observation = observation;
        this.task = execution.task();
        this.project = task.getProject();
        this.recorder = project.getBuild().getRecorder();
        this.roots = Roots.of(project);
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
        Probe probe = new Probe(project, roots, key.outputs(), execution.properties());
        Discovery discovery = new Discovery(key, probe, isBlock(), bound, execution.effects());
        KeyHistory history = new KeyHistory(task, key, probe);
        Optional<BuildCache.Hit> expected = Optional.empty();
        if (cache.settings().verify()) {
            expected = find(probe, false).or(() -> find(probe, true));
        } else if (restore(probe, history, false) || restore(probe, history, true)) {
            return;
        }
        if (expected.isEmpty() && recorder.isExplaining()) {
            recorder.explain("cache miss: " + history.difference());
        }
        Optional<Storing.Result> result = execute(next, probe, discovery);
        if (result.isEmpty()) {
            return;
        }
        try {
            if (expected.isPresent()) {
                Verification.check(task, expected.get().entry(), result.get().entry(), key.outputs());
            } else {
                cache.store(key.digest(), result.get().variant(), result.get().entry());
            }
            history.save(result.get().variant());
            claim(result.get().variant());
        } catch (IOException e) {
            skip("not stored: " + e);
        }
    }

    private void claim(Variant variant) throws IOException {
        if (task instanceof Cached block) {
            block.claim(variant);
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
            Restoration restoration = new Restoration(project, cache.local(), key.outputs(), entry.files());
            files = restoration.targets();
            if (task instanceof Cached block) {
                block.makeWayFor(files);
            }
            restoration.write(key.newestInput());
            cacheable.restored(entry.state());
            cache.restored(key.digest(), found.get(), System.currentTimeMillis() - started);
            history.save(found.get().variant());
            claim(found.get().variant());
        } catch (IOException e) {
            skip("the cache's entry is of no use: " + e.getMessage());
            return false;
        }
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

    private Optional<Storing.Result> execute(Runnable next, Probe probe, Discovery discovery) {
        Storing storing = new Storing(cache, execution, key, probe, roots, started);
        observation.listen();
        long begun = System.currentTimeMillis();
        next.run();
        long millis = System.currentTimeMillis() - begun;
        cache.executed(millis);
        report("miss", 0);

        try {
            return Optional.of(storing.result(cacheable, observation, discovery, millis));
        } catch (IOException e) {
            skip("not stored: " + (e instanceof NotStorableException ? e.getMessage() : e));
            return Optional.empty();
        }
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
