package dev.eciton.cache.internal;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildListener;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.api.engine.Effects;
import dev.eciton.api.engine.TaskExecution;
import dev.eciton.api.library.Definition;
import dev.eciton.cache.internal.key.Input;
import dev.eciton.cache.internal.key.NotStorableException;
import dev.eciton.cache.internal.key.Probe;
import dev.eciton.cache.internal.key.TaskIdentity;
import dev.eciton.cache.internal.store.Entry;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** What one cacheable task, the tasks inside it and those beside it do while it executes. Thread-safe. */
final class Observation implements BuildListener, AutoCloseable {
    private final RunningTask owner;
    private final RunningTasks running;
    private final Project project;
    private final OtherWriters others;
    private final Set<Task> tasks = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Effects> inner = new ArrayList<>();
    private final List<Entry.Warning> warnings = new ArrayList<>();
    private final Set<Input> definitions = new HashSet<>();
    private final Set<String> buildFiles = new HashSet<>();

    Observation(RunningTask owner, RunningTasks running) {
        this.owner = owner;
        this.running = running;
        this.project = owner.execution().task().getProject();
        this.others = new OtherWriters(owner);
        tasks.add(owner.execution().task());
    }

    /** Starts to collect. */
    void listen() {
        project.addBuildListener(this);
        running.add(this);
    }

    void started(RunningTask task) {
        if (!task.isPartOf(owner)) {
            return;
        }
        TaskExecution execution = task.execution();
        Definition definition = execution.definition();
        Task bean = execution.task();
        String type = String.valueOf(bean.getTaskType());
        String file = bean.getLocation().getFileName();
        synchronized (this) {
            tasks.add(bean);
            if (bean.getProject() != project) {
                definitions.add(TaskIdentity.definition(definition.namespace(), definition.name()));
                definitions.add(TaskIdentity.definition("", type));
                if (file != null) {
                    buildFiles.add(file);
                }
            }
        }
    }

    void finished(RunningTask task) {
        if (task.isPartOf(owner)) {
            Effects effects = task.execution().effects();
            synchronized (this) {
                inner.add(effects);
            }
        } else {
            others.add(task, true);
        }
    }

    /** Fails if a task that ran meanwhile may have written one of the files. */
    void requireOwn(Set<Path> files) throws NotStorableException {
        for (RunningTask task : running.now()) {
            if (!task.isPartOf(owner)) {
                others.add(task, false);
            } else if (task != owner) {
                throw new NotStorableException("one of its tasks is still running");
            }
        }
        others.requireNoneOf(files);
    }

    synchronized List<Effects> innerEffects() {
        return List.copyOf(inner);
    }

    synchronized List<Entry.Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** What the tasks of sub-builds may have from their caller: definitions, and the files that hold macros. */
    synchronized List<Input> inherited(Probe probe) throws NotStorableException {
        List<Input> inputs = new ArrayList<>(definitions);
        for (String name : buildFiles) {
            File file = new File(name);
            if (file.isFile()) {
                inputs.add(probe.input(
                        Input.Kind.CONTENT, file.toPath().toAbsolutePath().normalize()));
            }
        }
        return inputs;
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
    }
}
