package dev.eciton.tasks.test.internal.result;

import dev.eciton.tasks.test.runner.Outcome;
import dev.eciton.tasks.test.runner.Role;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What became of one class. It grows while the class runs. */
public final class ClassResult implements Closeable {
    private final String name;
    private final Instant started = Instant.now();
    private final Map<String, String> systemProperties;
    private final Output out;
    private final Output err;
    final List<Case> cases = new ArrayList<>();
    final List<Problem> problems = new ArrayList<>();
    long planned;
    long skippedTests;
    long millis;
    private boolean crash;

    ClassResult(String name, Map<String, String> systemProperties, Charset charset) {
        this.name = name;
        this.systemProperties = systemProperties;
        this.out = new Output(charset);
        this.err = new Output(charset);
    }

    /** The result that stands for a JVM which ended in a test, or for null before its runner had started. */
    public static ClassResult ofCrash(String name, @Nullable String test, Outcome outcome, String message) {
        String type = "junit.framework.AssertionFailedError";
        Case culprit = new Case(Role.TEST, name, test == null ? "unknown" : test, name + ":" + test, null, null);
        culprit.started = true;
        culprit.problems.add(
                new Problem(outcome, outcome, type, message, type + ": " + message + System.lineSeparator(), ""));
        ClassResult result = new ClassResult(name, Map.of(), StandardCharsets.UTF_8);
        result.cases.add(culprit);
        result.crash = true;
        return result;
    }

    public String name() {
        return name;
    }

    public boolean isCrash() {
        return crash;
    }

    public Instant started() {
        return started;
    }

    public long millis() {
        return millis;
    }

    /** Those of a forked JVM, before any test ran. */
    public Map<String, String> systemProperties() {
        return systemProperties;
    }

    public Output out() {
        return out;
    }

    public Output err() {
        return err;
    }

    public List<Case> cases() {
        return Collections.unmodifiableList(cases);
    }

    /** What kept the class from running at all. */
    public List<Problem> problems() {
        return Collections.unmodifiableList(problems);
    }

    /** How many tests the framework found before it ran any. */
    public long planned() {
        return planned;
    }

    /** How many tests were ignored, with those inside an ignored container. */
    public long skippedTests() {
        return skippedTests;
    }

    /** The tests that started. A class that could not run counts as one. */
    public long run() {
        return problems.size()
                + cases.stream()
                        .filter(each -> each.started && each.role().isTest())
                        .count();
    }

    public long count(Outcome outcome) {
        return Stream.concat(problems.stream(), cases.stream().flatMap(each -> each.problems.stream()))
                .filter(problem -> problem.counted() == outcome)
                .count();
    }

    public long skipped() {
        return count(Outcome.IGNORED) + count(Outcome.ASSUMED);
    }

    public boolean hasFailed() {
        return count(Outcome.FAILURE) + count(Outcome.ERROR) > 0;
    }

    @Override
    public void close() throws IOException {
        try (err) {
            out.close();
        }
    }
}
