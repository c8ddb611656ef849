package dev.eciton.antunit.internal.listeners;

import dev.eciton.api.Doc;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.Task;
import java.util.ArrayList;
import java.util.List;

/** Reports in plain text. */
@Doc("Reports test results as text, in the log or in files.")
public final class PlainListener extends ReportListener {
    private String sendLogTo = "ant";

    @Doc("Where the report goes: ant (the log, by default), file or both.")
    public void setSendLogTo(Destination destination) {
        sendLogTo = destination.toString();
    }

    @Override
    public void suiteFinished(Task owner, SuiteResult suite) {
        List<String> lines = new ArrayList<>();
        lines.add("Build File: " + suite.file());
        lines.add("Tests run: " + suite.tests().size() + ", Failures: " + suite.failures() + ", Errors: "
                + suite.errors() + ", Time elapsed: " + seconds(suite.time()) + " sec");
        String log = logOf(suite);
        if (!log.isEmpty()) {
            lines.add("------------- Log Output       ---------------");
            log.lines().forEach(lines::add);
            lines.add("------------- ---------------- ---------------");
        }
        suite.tests().forEach(test -> describe(test, lines));
        if (!sendLogTo.equals("file")) {
            lines.forEach(owner::log);
        }
        if (!sendLogTo.equals("ant")) {
            writeReport(suite, ".txt", String.join(System.lineSeparator(), lines) + System.lineSeparator());
        }
    }

    private static void describe(TestResult test, List<String> lines) {
        String took = "took " + seconds(test.time()) + " sec";
        for (Fault fault : test.faults()) {
            lines.add("Target: " + test.name() + (fault.isFailure() ? "  FAILED" : "  caused an ERROR"));
            if (fault.location().getLineNumber() > 0) {
                lines.add("\tat line " + fault.location().getLineNumber() + ", column "
                        + fault.location().getColumnNumber());
            }
            lines.add("\tMessage: " + fault.message());
        }
        lines.add(test.faults().isEmpty() ? "Target: " + test.name() + " " + took : "\t" + took);
    }

    /** Where a plain report goes. */
    public static final class Destination extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"ant", "file", "both"};
        }
    }
}
