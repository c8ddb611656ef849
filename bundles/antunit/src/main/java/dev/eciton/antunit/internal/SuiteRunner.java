package dev.eciton.antunit.internal;

import dev.eciton.antunit.internal.listeners.Fault;
import dev.eciton.antunit.internal.listeners.SuiteResult;
import dev.eciton.antunit.internal.listeners.TestListener;
import dev.eciton.antunit.internal.listeners.TestResult;
import dev.eciton.antunit.internal.log.LogCapturer;
import dev.eciton.api.BuildEvent;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import java.io.File;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs the tests of one build file, once. */
final class SuiteRunner {
    private static final String SUITE_SET_UP = "suiteSetUp";
    private static final String SUITE_TEAR_DOWN = "suiteTearDown";

    private final Task owner;
    private final File file;
    private final Supplier<Project> projects;
    private final List<TestListener> listeners;
    private final LogCapturer suiteLog = new LogCapturer();
    private final List<TestResult> results = new ArrayList<>();
    private @Nullable Project unused;

    SuiteRunner(Task owner, File file, Supplier<Project> projects, List<TestListener> listeners) {
        this.owner = owner;
        this.file = file;
        this.projects = projects;
        this.listeners = listeners;
    }

    SuiteResult run() {
        Instant started = Instant.now();
        Project first = load();
        unused = first;
        Set<String> targets = first.getTargets().keySet();
        Map<String, String> properties = first.getProperties();
        if (!targets.contains(SUITE_SET_UP) || runFixture(SUITE_SET_UP)) {
            for (String name : targets) {
                if (name.startsWith("test") && !name.equals("test")) {
                    results.add(run(
                            name,
                            targets.contains("setUp") ? List.of("setUp", name) : List.of(name),
                            targets.contains("tearDown")));
                }
            }
        }
        if (targets.contains(SUITE_TEAR_DOWN)) {
            runFixture(SUITE_TEAR_DOWN);
        }
        return new SuiteResult(
                file, started, Duration.between(started, Instant.now()), properties, List.copyOf(results), suiteLog);
    }

    /** A fixture counts as a test only when it fails. */
    private boolean runFixture(String name) {
        TestResult result = run(name, List.of(name), false);
        if (!result.faults().isEmpty()) {
            results.add(result);
        }
        return result.faults().isEmpty();
    }

    private TestResult run(String name, List<String> targets, boolean tearDown) {
        long start = System.nanoTime();
        List<Fault> faults = new ArrayList<>();
        attempt(faults, () -> {
            Project project = unused == null ? load() : unused;
            unused = null;
            new LogCapturer().attachTo(project);
            attempt(faults, () -> project.executeTargets(targets));
            if (tearDown) {
                attempt(faults, () -> project.executeTarget("tearDown"));
            }
            finish(project, faults);
        });
        List<String> all = new ArrayList<>(targets);
        if (tearDown) {
            all.add("tearDown");
        }
        return new TestResult(name, all, Duration.ofNanos(System.nanoTime() - start), List.copyOf(faults));
    }

    private void attempt(List<Fault> faults, Runnable work) {
        try {
            work.run();
        } catch (RuntimeException e) {
            if (owner.getProject().getBuild().isCancelled()) {
                throw e;
            }
            faults.add(Fault.of(e));
        }
    }

    private Project load() {
        Project project = projects.get();
        project.addBuildListener(suiteLog);
        listeners.forEach(listener -> listener.projectCreated(owner, project));
        project.load(file);
        return project;
    }

    /** A test is a whole build to the listeners that it attached, such as a recorder that must close its file. */
    private static void finish(Project project, List<Fault> faults) {
        BuildEvent end = new BuildEvent(
                project,
                null,
                null,
                null,
                Project.MSG_VERBOSE,
                faults.isEmpty() ? null : faults.get(0).problem());
        List.copyOf(project.getBuildListeners()).forEach(listener -> listener.buildFinished(end));
    }
}
