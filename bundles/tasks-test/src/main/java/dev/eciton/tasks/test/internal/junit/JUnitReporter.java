package dev.eciton.tasks.test.internal.junit;

import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.process.LogStream;
import dev.eciton.tasks.test.internal.format.FailureCollector;
import dev.eciton.tasks.test.internal.format.Format;
import dev.eciton.tasks.test.internal.format.TextReport;
import dev.eciton.tasks.test.internal.format.XmlReport;
import dev.eciton.tasks.test.internal.result.Case;
import dev.eciton.tasks.test.internal.result.ClassResult;
import dev.eciton.tasks.test.internal.result.Problem;
import dev.eciton.tasks.test.internal.run.Reporter;
import dev.eciton.tasks.test.runner.Event;
import dev.eciton.tasks.test.runner.Outcome;
import java.io.File;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Logs one class of {@code <junit>}, and writes its reports. */
final class JUnitReporter implements Reporter {
    private static final String LISTENER = "junit.framework.TestListener: ";

    private final Style style;
    private final List<Formatter> formatters;
    private final File stem;
    private final Task log;
    private final int thread;
    private final Predicate<ClassResult> announcesFailure;

    /** What the task's attributes say about reporting. The collector is the file of the format "failure". */
    record Style(
            @Nullable TextReport summary,
            boolean showOutput,
            boolean keepOutput,
            boolean listenerEvents,
            boolean logFailedTests,
            File collector) {}

    /** The stem is the file of the reports, without an extension. */
    JUnitReporter(
            Style style,
            List<Formatter> formatters,
            File stem,
            Task log,
            int thread,
            Predicate<ClassResult> announcesFailure) {
        this.style = style;
        this.formatters = formatters;
        this.stem = stem;
        this.log = log;
        this.thread = thread;
        this.announcesFailure = announcesFailure;
    }

    private static Optional<TextReport> textOf(Formatter formatter) {
        return formatter.type().matches("xml|failure")
                ? Optional.empty()
                : Optional.of(TextReport.valueOf(formatter.type().toUpperCase(Locale.ROOT)));
    }

    @Override
    public void began(String className) {
        if (style.summary() != null) {
            log.log(style.summary().firstLine(className) + (thread > 0 ? " in thread " + thread : ""));
        }
        for (Formatter formatter : formatters) {
            if (formatter.extension().isEmpty()) {
                textOf(formatter).ifPresent(text -> log.log(text.firstLine(className)));
            }
        }
    }

    @Override
    public void happened(Event event, ClassResult result, @Nullable Case subject) {
        if (!style.listenerEvents()) {
            return;
        }
        if (event == Event.PLANNED) {
            log.log(LISTENER + "tests to run: " + result.planned(), Project.MSG_VERBOSE);
        } else if (subject != null && event != Event.PROBLEM) {
            log.log(
                    LISTENER + (event == Event.START ? "startTest(" : "endTest(") + subject.name() + ")",
                    Project.MSG_VERBOSE);
        } else if (subject != null) {
            Problem problem = subject.problems().get(subject.problems().size() - 1);
            if (problem.outcome().isBad()) {
                log.log(
                        LISTENER + (problem.outcome() == Outcome.FAILURE ? "addFailure(" : "addError(") + subject.name()
                                + ", " + problem.message() + ")",
                        Project.MSG_VERBOSE);
            }
        }
    }

    @Override
    public boolean shows(boolean error) {
        return style.showOutput();
    }

    @Override
    public boolean keeps(boolean error) {
        return style.keepOutput();
    }

    @Override
    public void ended(ClassResult result) throws IOException {
        try (Writer console = new OutputStreamWriter(
                new LogStream(log, Project.MSG_INFO, StandardCharsets.UTF_8), StandardCharsets.UTF_8)) {
            if (style.summary() != null) {
                console.write(TextReport.counts(result)
                        + (thread > 0 ? ", Thread: " + thread + ", Class: " + result.name() : "") + "\n");
                if (style.summary() == TextReport.SUMMARY_WITH_OUTPUT) {
                    TextReport.writeSummaryOutput(result, console);
                }
            }
            for (Formatter formatter : formatters) {
                write(formatter, result, console);
            }
        }
        if (style.logFailedTests() && announcesFailure.test(result)) {
            log.log("TEST " + result.name() + " FAILED");
        }
    }

    private void write(Formatter formatter, ClassResult result, Writer console) throws IOException {
        Project project = log.getProject();
        Optional<TextReport> text = textOf(formatter);
        Format format = text.isPresent() ? text.get() : new XmlReport(project);
        if (formatter.type().equals("failure")) {
            FailureCollector.add(project, style.collector(), result);
        } else if (formatter.extension().isPresent()) {
            format.save(
                    project,
                    new File(stem + formatter.extension().get()),
                    text.isPresent() ? Charset.defaultCharset() : StandardCharsets.UTF_8,
                    result);
        } else if (text.isPresent()) {
            text.get().writeRest(result, console);
        } else {
            format.write(result, console);
        }
    }
}
