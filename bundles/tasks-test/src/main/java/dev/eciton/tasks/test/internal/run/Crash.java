package dev.eciton.tasks.test.internal.run;

import dev.eciton.tasks.process.ChildProcess;
import org.jspecify.annotations.Nullable;

/**
 * A JVM that ended before its tests had.
 *
 * @param culprit the class that it was running
 * @param begun whether that class's reporter has heard of its beginning
 * @param test the test that had started last, as Ant's report names it, or null if the runner never started
 * @param last the last class that it was to run
 */
public record Crash(
        ChildProcess.Result ending,
        TestClass culprit,
        boolean begun,
        @Nullable String test,
        TestClass last) {
    /** The text of Ant's reports, which other programs look for. */
    public String message() {
        return ending.timedOut()
                ? "Timeout occurred. Please note the time in the report does not reflect the time until the timeout."
                : "Forked Java VM exited abnormally. Please note the time in the report does not reflect the time until the VM exit.";
    }
}
