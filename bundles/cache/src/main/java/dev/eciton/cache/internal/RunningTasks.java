package dev.eciton.cache.internal;

import dev.eciton.api.engine.TaskExecution;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Shows each cacheable task of a build the tasks that run beside it, whose files are not its own. Thread-safe. */
final class RunningTasks {
    private final Set<TaskExecution> running = ConcurrentHashMap.newKeySet();
    private final Set<Observation> observers = ConcurrentHashMap.newKeySet();

    void started(TaskExecution execution) {
        running.add(execution);
    }

    void finished(TaskExecution execution) {
        observers.forEach(observer -> observer.beside(execution));
        running.remove(execution);
    }

    void add(Observation observer) {
        observers.add(observer);
    }

    /** Shows an observer the tasks that have not finished. */
    void showTo(Observation observer) {
        running.forEach(observer::beside);
    }

    void remove(Observation observer) {
        observers.remove(observer);
    }
}
