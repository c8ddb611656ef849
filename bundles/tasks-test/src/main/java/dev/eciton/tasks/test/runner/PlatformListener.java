package dev.eciton.tasks.test.runner;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Turns the JUnit Platform's events into cases. An engine becomes one only if it fails. */
final class PlatformListener implements TestExecutionListener {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Journal journal;
    private volatile @Nullable TestPlan plan;

    PlatformListener(Journal journal) {
        this.journal = journal;
    }

    @Override
    public void testPlanExecutionStarted(TestPlan started) {
        plan = started;
        long tests = 0;
        for (TestIdentifier engine : started.getRoots()) {
            tests += testsIn(engine);
        }
        journal.planned(tests);
    }

    @Override
    public void executionStarted(TestIdentifier test) {
        if (test.getParentId().isPresent()) {
            journal.start(numberOf(test));
        }
    }

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        journal.ignored(numberOf(test), reason, testsIn(test));
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (result.getStatus() != TestExecutionResult.Status.SUCCESSFUL) {
            Outcome outcome =
                    result.getStatus() == TestExecutionResult.Status.FAILED ? Outcome.FAILURE : Outcome.ASSUMED;
            Optional<Throwable> thrown = result.getThrowable();
            journal.problem(numberOf(test), outcome, outcome, thrown.isPresent() ? thrown.get() : new AssertionError());
        }
        if (test.getParentId().isPresent()) {
            journal.finish(numberOf(test));
        }
    }

    private long testsIn(TestIdentifier root) {
        long tests = root.isTest() ? 1 : 0;
        for (TestIdentifier child : Objects.requireNonNull(plan).getChildren(root)) {
            tests += testsIn(child);
        }
        return tests;
    }

    private synchronized int numberOf(TestIdentifier test) {
        Integer known = numbers.get(test.getUniqueId());
        if (known != null) {
            return known;
        }
        TestIdentifier owner = nearest(test, ClassSource.class);
        TestIdentifier method = nearest(test, MethodSource.class);
        int number = journal.add(
                isClass(test) ? Role.CLASS : test.isTest() ? Role.TEST : Role.CONTAINER,
                owner == null
                        ? test.getUniqueId()
                        : ((ClassSource) owner.getSource().get()).getClassName(),
                test.getLegacyReportingName(),
                test.getDisplayName(),
                method == null ? null : ((MethodSource) method.getSource().get()).getMethodName(),
                owner == null || owner.equals(test) ? Journal.NO_CASE : numberOf(owner));
        numbers.put(test.getUniqueId(), number);
        return number;
    }

    /** JUnit 4 describes an ignored class as a test. */
    private boolean isClass(TestIdentifier test) {
        return test.getSource().orElse(null) instanceof ClassSource
                && (test.isContainer()
                        || test.getLegacyReportingName()
                                .equals(((ClassSource) test.getSource().get()).getClassName()));
    }

    private @Nullable TestIdentifier nearest(@Nullable TestIdentifier test, Class<? extends TestSource> source) {
        return test == null || source.isInstance(test.getSource().orElse(null))
                ? test
                : nearest(Objects.requireNonNull(plan).getParent(test).orElse(null), source);
    }
}
