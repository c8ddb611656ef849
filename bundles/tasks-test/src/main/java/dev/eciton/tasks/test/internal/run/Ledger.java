package dev.eciton.tasks.test.internal.run;

import dev.eciton.api.Build;
import dev.eciton.api.BuildException;
import dev.eciton.api.tests.TestProgress;
import dev.eciton.tasks.test.internal.result.Case;
import dev.eciton.tasks.test.internal.result.ClassResult;
import dev.eciton.tasks.test.internal.result.Problem;
import dev.eciton.tasks.test.internal.select.TestPatterns;
import dev.eciton.tasks.test.runner.Outcome;
import dev.eciton.tasks.test.runner.Selection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What one build knows of its tests: the patterns of {@code --test}, and the failures that it ends with. Thread-safe. */
final class Ledger {
    private static final int MOST_LISTED = 50;
    private static final int MOST_LINES = 3;
    private static final int LONGEST_LINE = 300;
    private static final List<String> COLUMNS = List.of("class", "test", "result", "time");
    private static final List<String> FAILURE_COLUMNS = List.of("test", "message", "place");

    private final Build build;
    private final TestPatterns patterns;
    private final Semaphore permits;
    private final Queue<String> failures = new ConcurrentLinkedQueue<>();
    private final Set<String> listed = ConcurrentHashMap.newKeySet();

    private Ledger(Build build) {
        this.build = build;
        this.patterns = new TestPatterns(build.getOption("test").orElse(null));
        this.permits = new Semaphore(build.getJobs() > 1 ? build.getJobs() : Integer.MAX_VALUE, true);
        TestProgress.of(build).begin();
        build.beforeFinish(this::finish);
    }

    static Ledger of(Build build) {
        return build.getState(Ledger.class, () -> new Ledger(build));
    }

    TestPatterns patterns() {
        return patterns;
    }

    /** One for each JVM that {@code --jobs} allows, whichever targets start them. */
    Semaphore permits() {
        return permits;
    }

    /** Takes the result of a class, on a thread of its task. */
    void add(ClassResult result) {
        String name = result.name();
        for (Problem problem : result.problems()) {
            patterns.coveredAll(name);
            failed(name, name, problem);
        }
        for (Case each : result.cases()) {
            String method = each.method();
            boolean real = method != null
                    && !method.equals("initializationError")
                    && !each.className().matches("(org\\.)?junit\\.(framework|runner)\\..*");
            if (method != null && real) {
                patterns.ran(name, each.className(), method);
            } else if (!each.problems().isEmpty()) {
                patterns.coveredAll(name);
                patterns.coveredAll(each.name());
            }
            if (each.role().isTest() || each.hasFailed()) {
                String outcome = each.hasFailed() ? "failed" : each.problems().isEmpty() ? "passed" : "skipped";
                build.getRecorder()
                        .report(
                                "Tests",
                                COLUMNS,
                                List.of(
                                        real ? each.className() : name,
                                        each.name(),
                                        outcome,
                                        Duration.ofMillis(each.millis())));
            }
            each.problems().stream()
                    .filter(problem -> problem.counted().isBad())
                    .findFirst()
                    .ifPresent(problem -> failed(
                            real ? each.className() + "#" + each.name() : name,
                            real && method != null ? Selection.nameOf(each.className(), method) : name,
                            problem));
        }
    }

    void crashed(String className, Optional<Case> test, String message) {
        patterns.coveredAll(className);
        TestProgress.of(build).count(true);
        String name = test.map(each -> each.method() == null ? null : Selection.nameOf(each.className(), each.method()))
                .orElse(className);
        build.getRecorder()
                .report(
                        "Tests",
                        COLUMNS,
                        List.of(className, test.map(Case::name).orElse(""), "failed", Duration.ZERO));
        failed(name, name, new Problem(Outcome.ERROR, Outcome.ERROR, "", message, "", ""));
    }

    private void failed(String name, String pattern, Problem problem) {
        String text = Objects.requireNonNullElse(problem.message(), "").strip();
        String message = text.isEmpty()
                ? problem.type()
                : problem.type().isEmpty() || problem.type().matches(".*(Assertion|Comparison)\\w*")
                        ? text
                        : problem.type() + ": " + text;
        build.getRecorder().report("Failed tests", FAILURE_COLUMNS, List.of(name, message, problem.place()));
        if (!listed.add(name)) {
            return;
        }
        List<String> lines = new ArrayList<>(List.of(name));
        message.lines()
                .limit(MOST_LINES)
                .forEach(line -> lines.add(
                        "  " + (line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "..." : line)));
        if (!problem.place().isEmpty()) {
            lines.add("  at " + problem.place());
        }
        lines.add("  " + build.getOption("command").orElse("eciton") + " --test '"
                + pattern.replace(',', '?').replace('\'', '?') + "'");
        failures.add(lines.stream()
                .map(line -> "  " + line.replaceAll("\\p{Cntrl}", " "))
                .collect(Collectors.joining("\n")));
    }

    private void finish(@Nullable BuildException failure) {
        if (failure == null) {
            patterns.checkMatched();
        } else if (!failures.isEmpty()) {
            List<String> lines = new ArrayList<>(failure.getHint().stream().toList());
            lines.add("Failed tests (" + failures.size() + "):");
            failures.stream().limit(MOST_LISTED).forEach(lines::add);
            if (failures.size() > MOST_LISTED) {
                lines.add("  and " + (failures.size() - MOST_LISTED) + " more");
            }
            failure.withHint(String.join("\n", lines));
        }
    }
}
