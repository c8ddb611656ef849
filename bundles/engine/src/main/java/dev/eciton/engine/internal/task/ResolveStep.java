package dev.eciton.engine.internal.task;

import dev.eciton.engine.internal.common.Exceptions;

/** Takes the element's last instance if nothing that it was bound from has changed, and otherwise chooses a definition. */
final class ResolveStep extends Step {
    private final TaskFactory factory;

    ResolveStep(TaskFactory factory) {
        this.factory = factory;
    }

    @Override
    void run(TaskRun run) {
        try {
            TaskInstance last = run.node.take();
            run.resolved(last != null && last.binder.inputs().areUnchanged() ? last : factory.resolve(run.node));
        } catch (RuntimeException | Error e) {
            run.failLater(Exceptions.of(e, run.node.getTaskName(), null, run.node.getLocation()));
        }
        next().run(run);
        if (run.instance().binder.inputs().isReusable()) {
            run.node.keep(run.instance());
        }
    }
}
