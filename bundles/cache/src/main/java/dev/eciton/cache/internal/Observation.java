package dev.eciton.cache.internal;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildListener;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.api.engine.Effects;
import dev.eciton.cache.internal.store.Entry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The warnings of one cacheable task, and the effects of the tasks inside it. Thread-safe. */
final class Observation implements BuildListener, AutoCloseable {
    private final Project project;
    private final @Nullable Observation outer;
    private final Set<Task> tasks = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Effects> inner = new ArrayList<>();
    private final List<Entry.Warning> warnings = new ArrayList<>();
    private boolean closed;

    Observation(Task task, @Nullable Observation outer) {
        this.project = task.getProject();
        this.outer = outer;
        tasks.add(task);
    }

    /** Starts to collect warnings. */
    void listen() {
        project.addBuildListener(this);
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
        synchronized (this) {
            closed = true;
            tasks.clear();
            inner.clear();
        }
    }
}
