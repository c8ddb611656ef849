package dev.eciton.tasks.test.internal.format;

import dev.eciton.tasks.test.internal.result.Case;
import dev.eciton.tasks.test.internal.result.ClassResult;
import dev.eciton.tasks.test.internal.result.Problem;
import dev.eciton.tasks.test.runner.Outcome;
import dev.eciton.tasks.test.runner.Role;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.List;

/**
 * The formats {@code legacy-plain} and {@code legacy-brief} of {@code <junitlauncher>}.
 *
 * @param brief whether tests that pass are left out
 * @param legacyNames whether cases have the names of JUnit 4, or those that are displayed
 */
public record LegacyTextReport(boolean brief, boolean legacyNames, boolean withOut, boolean withErr) implements Format {
    @Override
    public void write(ClassResult result, Writer out) throws IOException {
        for (Case each : result.cases()) {
            String name = legacyNames ? each.name() : each.label();
            if (each.role() == Role.CLASS && each.hasStarted()) {
                out.write("Testcase: " + name + TextReport.NEWLINE);
            } else if (each.role().isTest() && !(brief && each.problems().isEmpty())) {
                write(name, each.millis(), each.problems(), out);
            }
        }
        if (!result.problems().isEmpty()) {
            write(result.name(), 0, result.problems(), out);
        }
        for (Case owner : result.cases()) {
            if (owner.role() == Role.CLASS) {
                List<Case> own = result.cases().stream()
                        .filter(each -> each.owner() == owner)
                        .toList();
                out.write("Tests run: "
                        + own.stream()
                                .filter(each -> each.role().isTest() && each.hasStarted())
                                .count()
                        + ", Failures: " + count(own, Outcome.FAILURE) + ", Skipped: " + count(own, Outcome.IGNORED)
                        + ", Aborted: " + count(own, Outcome.ASSUMED) + ", Time elapsed: " + duration(owner.millis())
                        + TextReport.NEWLINE);
            }
        }
        if (withOut) {
            TextReport.writeSection(TextReport.OUTPUT_RULE, result.out(), TextReport.END_RULE, out);
        }
        if (withErr) {
            TextReport.writeSection(
                    "------------- Standard Error ---------------", result.err(), TextReport.END_RULE, out);
        }
    }

    private static void write(String name, long millis, List<Problem> problems, Writer out) throws IOException {
        out.write("Test: " + name + " took " + duration(millis));
        for (Problem problem : problems) {
            if (problem.outcome() == Outcome.IGNORED) {
                out.write(" SKIPPED" + (problem.message() == null ? "" : ": " + problem.message()));
            } else {
                out.write((problem.outcome().isBad() ? " FAILED: " : " ABORTED: ")
                        + problem.message()
                        + TextReport.NEWLINE
                        + problem.trace());
            }
        }
        out.write(TextReport.NEWLINE);
    }

    private static long count(List<Case> cases, Outcome outcome) {
        return cases.stream().filter(each -> each.has(outcome)).count();
    }

    private static String duration(long millis) {
        Duration time = Duration.ofMillis(millis);
        return time.toSeconds() == 0
                ? millis + " milli sec(s)"
                : time.toMinutes() == 0 ? time.toSeconds() + " sec(s)" : time.toMinutes() + " minute(s)";
    }
}
