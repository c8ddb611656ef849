package dev.eciton.engine.internal.task;

import dev.eciton.engine.internal.context.Activity;
import dev.eciton.engine.internal.events.Events;

/** Sends the task's started event before the later steps, and its effects and its finished event after them. */
final class EventStep extends Step {
    private final Events events;

    EventStep(Events events) {
        this.events = events;
    }

    @Override
    void run(TaskRun run) {
        TaskInstance instance = run.instanceIfAny();
        events.inTask(
                run.task(),
                run.node.element(),
                run.announced,
                instance == null ? Activity.ThreadPolicy.WARN : instance.threadPolicy,
                () -> proceed(run));
    }

    private void proceed(TaskRun run) {
        Throwable failure = null;
        try {
            next().run(run);
        } catch (RuntimeException | Error e) {
            failure = e;
            throw e;
        } finally {
            if (run.announced) {
                events.taskRecorded(run.task(), run.record, failure);
            }
        }
    }
}
