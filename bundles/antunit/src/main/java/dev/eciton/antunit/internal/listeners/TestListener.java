package dev.eciton.antunit.internal.listeners;

import dev.eciton.api.Project;
import dev.eciton.api.Task;

/** Hears of the tests that an {@code antunit} task runs. */
public interface TestListener {
    /** Called for each test's project, before its file is read. */
    default void projectCreated(Task owner, Project test) {}

    default void suiteFinished(Task owner, SuiteResult suite) {}
}
