package dev.eciton.engine.internal.task;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One stretch of a task's way. It does its part, and lets the later steps run inside it. */
abstract class Step {
    private @Nullable Step next;

    /** Links steps in the given order, and gives the first. */
    static Step chain(Step... steps) {
        for (int i = 1; i < steps.length; i++) {
            steps[i - 1].next = steps[i];
        }
        return steps[0];
    }

    abstract void run(TaskRun run);

    final Step next() {
        return Objects.requireNonNull(next, "the last step has no next one");
    }
}
