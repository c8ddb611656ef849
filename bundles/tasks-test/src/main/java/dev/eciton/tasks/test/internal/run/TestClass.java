package dev.eciton.tasks.test.internal.run;

import dev.eciton.api.Task;
import dev.eciton.tasks.test.runner.Selection;

/** A class to run, and how it is reported. */
public interface TestClass {
    Selection selection();

    /**
     * Makes the reporter for one run.
     *
     * @param log where its messages go
     * @param thread the number of the thread that the build file asked for, or 0
     */
    Reporter reporter(Task log, int thread);
}
