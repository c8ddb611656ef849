package dev.eciton.tasks.test.internal.junit;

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
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Classes of {@code <junit>} that share a JVM. As in Ant, the formatters of the last one hold for all. */
final class JUnitBatch implements Batch {
    private final Task task;
    private final Setup setup;
    private final Rules.Settled rules;
    private final JUnitReporter.Style style;
    private final List<Formatter> formatters = new ArrayList<>();
    private final List<Member> members = new ArrayList<>();
    private final Request request;

    /** A class, and the element that selects it. */
    record Chosen(Selection selection, Tests element) {}

    private final class Member implements TestClass {
        private final Chosen chosen;

        Member(Chosen chosen) {
            this.chosen = chosen;
        }

        @Override
        public Selection selection() {
            return chosen.selection();
        }

        File stem(String otherwise) {
            String name = Objects.requireNonNullElse(chosen.element().outfile(), otherwise);
            File folder = chosen.element().todir;
            return folder == null ? task.getProject().resolveFile(name) : new File(folder, name);
        }

        @Override
        public Reporter reporter(Task log, int thread) {
            return new JUnitReporter(
                    style,
                    formatters,
                    stem("TEST-" + selection().className()),
                    log,
                    thread,
                    result -> members.size() > 1
                            && result.hasFailed()
                            && !result.isCrash()
                            && !request.halts(result.count(Outcome.FAILURE) > 0, result.count(Outcome.ERROR) > 0));
        }
    }

    JUnitBatch(
            Task task,
            Setup setup,
            Rules.Settled rules,
            JUnitReporter.Style style,
            List<Formatter> common,
            List<Chosen> classes) {
        this.task = task;
        this.setup = setup;
        this.rules = rules;
        this.style = style;
        Tests last = classes.get(classes.size() - 1).element();
        Stream.concat(common.stream(), last.formatters.stream())
                .filter(Formatter::applies)
                .forEach(formatters::add);
        formatters.forEach(Formatter::type);
        classes.forEach(chosen -> members.add(new Member(chosen)));
        if (classes.stream()
                .map(Chosen::element)
                .anyMatch(element -> !describe(element).equals(describe(last)))) {
            task.log(
                    "Tests that share a JVM get the formatters and skipNonTests of the last one, as in Ant. Give the formatters to <junit>.",
                    Project.MSG_WARN);
        }
        request = new Request()
                .set(Request.Flag.FILTER_TRACE, rules.filterTrace())
                .set(Request.Flag.HALT_ON_ERROR, rules.haltOnError())
                .set(Request.Flag.HALT_ON_FAILURE, rules.haltOnFailure())
                .set(Request.Flag.SKIP_NON_TESTS, last.skipNonTests);
    }

    private static String describe(Tests element) {
        return element.skipNonTests
                + element.formatters.stream()
                        .filter(Formatter::applies)
                        .map(each -> each.type() + each.extension())
                        .toList()
                        .toString();
    }

    @Override
    public Setup setup() {
        return setup;
    }

    @Override
    public Request request() {
        return request;
    }

    @Override
    public List<? extends TestClass> classes() {
        return members;
    }

    @Override
    public void crashed(Crash crash, Task log, int thread) throws IOException {
        String name = crash.last().selection().className();
        Reporter reporter = crash.last().reporter(log, thread);
        if (members.size() > 1) {
            File stem = ((Member) crash.last()).stem("IGNORETHIS");
            name = name.substring(0, name.lastIndexOf('.') + 1) + "Batch-With-Multiple-Tests";
            reporter = new JUnitReporter(style, formatters, stem, log, thread, result -> false);
            log.log(
                    "As in Ant, the crash of a shared JVM is reported as " + stem + ".*, and not under its class.",
                    Project.MSG_WARN);
        }
        if (!crash.begun() || members.size() > 1) {
            reporter.began(name);
        }
        reporter.ended(ClassResult.ofCrash(name, crash.test(), Outcome.ERROR, crash.message()));
    }

    @Override
    public void ended(Verdict verdict) {
        if (!verdict.failures() && !verdict.errors()) {
            return;
        }
        Crash crash = verdict.crash();
        String subject = members.size() > 1
                ? "Tests"
                : "Test " + members.get(0).selection().className();
        String how = crash == null ? "" : crash.ending().timedOut() ? " (timeout)" : " (crashed)";
        if (request.halts(verdict.failures(), verdict.errors())) {
            throw new BuildException(subject + " failed" + how, task.getLocation());
        }
        if (style.logFailedTests()) {
            task.log(subject + " FAILED" + how, Project.MSG_ERR);
        }
        if (verdict.errors() && rules.errorProperty() != null) {
            task.getProject().setNewProperty(rules.errorProperty(), "true");
        }
        if (rules.failureProperty() != null) {
            task.getProject().setNewProperty(rules.failureProperty(), "true");
        }
    }
}
