package dev.eciton.tasks.test.internal.launcher;

import dev.eciton.api.Task;
import dev.eciton.tasks.test.internal.format.TextReport;
import dev.eciton.tasks.test.internal.result.Case;
import dev.eciton.tasks.test.internal.result.ClassResult;
import dev.eciton.tasks.test.internal.run.Reporter;
import dev.eciton.tasks.test.runner.Event;
import dev.eciton.tasks.test.runner.Outcome;
import dev.eciton.tasks.test.runner.Role;
import java.io.File;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Logs one class of {@code <junitlauncher>}, and writes its reports into a folder. */
record LauncherReporter(String className, List<Listener> reports, File folder, boolean printSummary, Task log)
        implements Reporter {
    @Override
    public void began(String name) {}

    @Override
    public void happened(Event event, ClassResult result, @Nullable Case subject) {
        if (event == Event.START && subject != null && subject.role() == Role.CLASS) {
            log.log("Running " + subject.className());
        }
    }

    @Override
    public boolean shows(boolean error) {
        return !keeps(error);
    }

    @Override
    public boolean keeps(boolean error) {
        return reports.stream().anyMatch(report -> error ? report.sendSysErr : report.sendSysOut);
    }

    @Override
    public void ended(ClassResult result) throws IOException {
        for (Listener report : reports) {
            report.write(className, folder, result);
        }
        if (printSummary && !result.isCrash() && (result.planned() > 0 || result.run() > 0 || result.hasFailed())) {
            List<Case> tests =
                    result.cases().stream().filter(each -> each.role().isTest()).toList();
            log.log("Tests run: " + result.run() + ", Failures: "
                    + (result.problems().size()
                            + tests.stream().filter(Case::hasFailed).count())
                    + ", Aborted: "
                    + tests.stream().filter(each -> each.has(Outcome.ASSUMED)).count()
                    + ", Skipped: " + result.skippedTests() + ", Time elapsed: " + TextReport.seconds(result.millis())
                    + " sec");
        }
    }
}
