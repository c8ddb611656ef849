package dev.eciton.api.engine;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that stands between a task's binding and its execution, and may skip the task or restore its result. Steps
 * run in the order of their service ranking, the highest first, on the task's thread and inside its events. Thread-safe.
 */
@ConsumerType
public interface TaskStep {
    /**
     * Takes this step. What it throws fails the task.
     *
     * @param next takes the later steps and executes the task; call it once, or not at all
     */
    void run(TaskExecution execution, Runnable next);
}
