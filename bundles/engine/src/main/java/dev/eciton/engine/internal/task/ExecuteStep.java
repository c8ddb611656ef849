package dev.eciton.engine.internal.task;

/** Lets the task do its work. */
final class ExecuteStep extends Step {
    @Override
    void run(TaskRun run) {
        run.task().execute();
    }
}
