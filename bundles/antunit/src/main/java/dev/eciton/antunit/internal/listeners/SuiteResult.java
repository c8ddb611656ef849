package dev.eciton.antunit.internal.listeners;

import dev.eciton.antunit.internal.log.LogCapturer;
import java.io.File;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** The outcome of one build file. */
public record SuiteResult(
        File file,
        Instant started,
        Duration time,
        Map<String, String> properties,
        List<TestResult> tests,
        LogCapturer log) {
    public int failures() {
        return count(true);
    }

    public int errors() {
        return count(false);
    }

    private int count(boolean failures) {
        return (int) tests.stream()
                .flatMap(test -> test.faults().stream())
                .filter(fault -> fault.isFailure() == failures)
                .count();
    }
}
