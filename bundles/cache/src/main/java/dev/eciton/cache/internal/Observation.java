package dev.eciton.cache.internal;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildListener;
import dev.eciton.api.Project;
import dev.eciton.api.Recorder.Access;
import dev.eciton.api.Task;
import dev.eciton.api.engine.Effects;
import dev.eciton.api.engine.TaskExecution;
import dev.eciton.cache.internal.block.Cached;
import dev.eciton.cache.internal.key.Discovery;
import dev.eciton.cache.internal.key.NotStorableException;
import dev.eciton.cache.internal.store.Entry;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The warnings of one cacheable task, the effects of the tasks inside it, and the files of those beside it. Thread-safe. */
final class Observation implements BuildListener, AutoCloseable {
    private final Project project;
    private final @Nullable Observation outer;
    private final Set<Task> tasks = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Effects> inner = new ArrayList<>();
    private final List<Entry.Warning> warnings = new ArrayList<>();
    private final Set<Path> writtenBeside = new HashSet<>();
    private final List<Cached> blocksBeside = new ArrayList<>();
    private final Task owner;
    private final RunningTasks running;
    private boolean closed;

    Observation(Task task, @Nullable Observation outer) {
        this.project = task.getProject();
        this.outer = outer;
        this.owner = task;
        this.running = project.getBuild().getState(RunningTasks.class, RunningTasks::new);
        tasks.add(task);
    }

    /** Starts to collect warnings, and what other tasks write. */
    void listen() {
        project.addBuildListener(this);
        running.add(this);
    }

    void beside(TaskExecution other) {
        Task task = other.task();
        for (Observation each = outer; each != null; each = each.outer) {
            if (each.owner == task) {
                return;
            }
        }
        synchronized (this) {
            if (closed || tasks.contains(task)) {
                return;
            }
        }
        Set<Path> written = Discovery.files(List.of(other.effects()), Access.WRITTEN);
        synchronized (this) {
            writtenBeside.addAll(written);
            if (task instanceof Cached block && owner instanceof Cached) {
                blocksBeside.add(block);
            }
        }
    }

    /** Fails if a task that ran meanwhile may have written one of the files. */
    void requireOwn(Set<Path> files) throws NotStorableException {
        running.showTo(this);
        synchronized (this) {
            for (Path file : files) {
                if ((writtenBeside.contains(file) || blocksBeside.stream().anyMatch(block -> block.mayWrite(file)))
                        && !Files.isDirectory(file)) {
                    throw new NotStorableException("a task that ran beside it may have written " + file);
                }
            }
        }
    }

    void include(Task task) {
        synchronized (this) {
            if (!closed) {
                tasks.add(task);
            }
        }
        if (outer != null) {
            outer.include(task);
        }
    }

    void add(Effects effects) {
        synchronized (this) {
            if (!closed) {
                inner.add(effects);
            }
        }
        if (outer != null) {
            outer.add(effects);
        }
    }

    synchronized List<Effects> innerEffects() {
        return List.copyOf(inner);
    }

    synchronized List<Entry.Warning> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public synchronized void messageLogged(BuildEvent event) {
        String message = event.getMessage();
        if (event.getPriority() <= Project.MSG_WARN && message != null && tasks.contains(event.getTask())) {
            warnings.add(new Entry.Warning(event.getPriority(), message));
        }
    }

    @Override
    public void close() {
        project.removeBuildListener(this);
        running.remove(this);
        synchronized (this) {
            closed = true;
            tasks.clear();
            inner.clear();
            writtenBeside.clear();
            blocksBeside.clear();
        }
    }
}
