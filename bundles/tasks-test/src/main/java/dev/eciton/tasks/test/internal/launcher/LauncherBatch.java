package dev.eciton.tasks.test.internal.launcher;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.test.internal.result.ClassResult;
import dev.eciton.tasks.test.internal.run.Batch;
import dev.eciton.tasks.test.internal.run.Crash;
import dev.eciton.tasks.test.internal.run.Reporter;
import dev.eciton.tasks.test.internal.run.Setup;
import dev.eciton.tasks.test.internal.run.TestClass;
import dev.eciton.tasks.test.runner.Outcome;
import dev.eciton.tasks.test.runner.Request;
import dev.eciton.tasks.test.runner.Selection;
import java.io.File;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Classes of {@code <junitlauncher>} that share a JVM or a class loader. */
record LauncherBatch(
        Task task,
        Setup setup,
        Request request,
        List<Member> classes,
        @Nullable String failureProperty) implements Batch {
    /** The status with which a JVM that cannot start ends. Ant fails the build for it. */
    private static final int BROKEN = 1;

    /** A class, and its reports. */
    record Member(Selection selection, List<Listener> reports, File folder, boolean printSummary) implements TestClass {
        @Override
        public Reporter reporter(Task log, int thread) {
            return new LauncherReporter(selection.className(), reports, folder, printSummary, log);
        }
    }

    @Override
    public void crashed(Crash crash, Task log, int thread) throws IOException {
        log.log(crash.message(), Project.MSG_ERR);
        crash.culprit()
                .reporter(log, thread)
                .ended(ClassResult.ofCrash(
                        crash.culprit().selection().className(), crash.test(), Outcome.FAILURE, crash.message()));
    }

    @Override
    public void ended(Verdict verdict) {
        Crash crash = verdict.crash();
        if (crash != null
                && setup.forked() != null
                && !crash.ending().timedOut()
                && crash.ending().exitCode() == BROKEN) {
            throw new BuildException(
                            "The JVM of " + crash.culprit().selection().className() + " ended with status 1",
                            task.getLocation())
                    .withHint("Check the options of <fork>, and that no test calls System.exit.");
        }
        if (crash == null && verdict.errors()) {
            throw new BuildException("The JUnit Platform could not run the tests", task.getLocation())
                    .withHint(
                            "Check the engines on the class path, and the engines, tags and listeners that the task names.");
        }
        if (!verdict.failures() && !verdict.errors()) {
            return;
        }
        if (failureProperty != null) {
            task.getProject().setNewProperty(failureProperty, "true");
        }
        if (request.halts(verdict.failures(), verdict.errors())) {
            throw new BuildException("Tests failed, and haltOnFailure is set", task.getLocation());
        }
    }
}
