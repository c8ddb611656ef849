package dev.eciton.engine.internal.task;

/** Makes the task unless it is made, so that its started event can name it. */
final class CreateStep extends Step {
    private final TaskFactory factory;

    CreateStep(TaskFactory factory) {
        this.factory = factory;
    }

    @Override
    void run(TaskRun run) {
        TaskInstance instance = run.instanceIfAny();
        if (instance != null) {
            if (!instance.created) {
                factory.create(instance, false);
            }
            if (instance.fault != null) {
                run.failLater(instance.fault);
            }
        }
        next().run(run);
    }
}
