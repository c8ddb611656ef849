package dev.eciton.cache.internal;

import dev.eciton.api.engine.TaskExecution;
import dev.eciton.cache.internal.store.OutputLocations;
import org.jspecify.annotations.Nullable;

/** A task between its start and its end, and the tasks that it runs inside of. Thread-safe. */
final class RunningTask {
    private final TaskExecution execution;
    private final @Nullable RunningTask outer;
    private volatile @Nullable OutputLocations outputs;

    RunningTask(TaskExecution execution, @Nullable RunningTask outer) {
        this.execution = execution;
        this.outer = outer;
    }

    TaskExecution execution() {
        return execution;
    }

    /** Whether this is a task, or runs inside it. */
    boolean isPartOf(RunningTask task) {
        return this == task || (outer != null && outer.isPartOf(task));
    }

    /** Notes where a cacheable task says that it writes. */
    void declare(OutputLocations locations) {
        outputs = locations;
    }

    /** Where the nearest cacheable task, this or one around it, says that it writes; but none that holds another task. */
    @Nullable
    OutputLocations outputsApartFrom(RunningTask other) {
        if (other.isPartOf(this)) {
            return null;
        }
        OutputLocations own = outputs;
        return own != null || outer == null ? own : outer.outputsApartFrom(other);
    }
}
