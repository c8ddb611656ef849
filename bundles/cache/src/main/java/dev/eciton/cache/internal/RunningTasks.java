package dev.eciton.cache.internal;

import dev.eciton.api.engine.TaskExecution;
import java.lang.ref.WeakReference;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shows each cacheable task of a build the tasks that run inside it and beside it. Thread-safe. */
final class RunningTasks {
    private final Set<RunningTask> running = ConcurrentHashMap.newKeySet();
    private final Set<Observation> observers = ConcurrentHashMap.newKeySet();

    @SuppressWarnings("ThreadLocalUsage") // There is one for each build, and nothing mutable is static
    private final InheritableThreadLocal<@Nullable WeakReference<RunningTask>> current = new InheritableThreadLocal<>();

    /** Does the work of a task. */
    void run(TaskExecution execution, Consumer<RunningTask> work) {
        WeakReference<RunningTask> outer = current.get();
        RunningTask task = new RunningTask(execution, outer == null ? null : outer.get());
        // Weakly, because a thread that the task starts may outlive the build.
        current.set(new WeakReference<>(task));
        running.add(task);
        try {
            observers.forEach(observer -> observer.started(task));
            work.accept(task);
        } finally {
            observers.forEach(observer -> observer.finished(task));
            running.remove(task);
            current.set(outer);
        }
    }

    /** The tasks that have not finished. */
    Set<RunningTask> now() {
        return running;
    }

    void add(Observation observer) {
        observers.add(observer);
    }

    void remove(Observation observer) {
        observers.remove(observer);
    }
}
