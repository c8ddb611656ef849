package dev.eciton.engine.internal.task;

import dev.eciton.api.BuildException;
import dev.eciton.api.Task;
import dev.eciton.engine.internal.effects.TaskRecord;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One run of an element: what each step leaves for the later ones. */
final class TaskRun {
    final TaskNode node;
    /** Whether listeners hear of it. */
    final boolean announced;

    final TaskRecord record;
    private @Nullable TaskInstance instance;
    private @Nullable BuildException fault;

    TaskRun(TaskNode node, boolean announced, TaskRecord record) {
        this.node = node;
        this.announced = announced;
        this.record = record;
    }

    void resolved(TaskInstance resolved) {
        instance = resolved;
    }

    /** Keeps a fault from before the started event, so that it comes between that and the finished one. */
    void failLater(BuildException early) {
        fault = early;
    }

    /** The instance, unless the element could not be resolved. */
    @Nullable
    TaskInstance instanceIfAny() {
        return instance;
    }

    /** The instance. It throws a fault that was kept. */
    TaskInstance instance() {
        if (fault != null) {
            throw fault;
        }
        return Objects.requireNonNull(instance);
    }

    /** The task that events name: the real one where there is one, and otherwise the node. */
    Task task() {
        Task real = instance == null ? null : instance.task;
        return real != null ? real : node;
    }
}
