package dev.eciton.engine.internal.task;

import dev.eciton.engine.internal.context.BuildThreads;
import dev.eciton.engine.internal.context.Frame;

/** Makes all that the later steps do, on this thread and on those that it starts, go into the run's record. */
final class RecordStep extends Step {
    private final BuildThreads threads;

    RecordStep(BuildThreads threads) {
        this.threads = threads;
    }

    @Override
    void run(TaskRun run) {
        Frame before = threads.enter(threads.frame().recordingIn(run.record));
        try {
            next().run(run);
        } finally {
            threads.state().restore(before);
            if (!run.announced) {
                // Nobody hears of this task, so its effects are its caller's.
                run.record.passOn();
            }
            run.record.close();
        }
    }
}
