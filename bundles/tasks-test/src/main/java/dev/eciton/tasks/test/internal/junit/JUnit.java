package dev.eciton.tasks.test.internal.junit;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.Project;
import dev.eciton.tasks.test.internal.format.TextReport;
import dev.eciton.tasks.test.internal.run.Batch;
import dev.eciton.tasks.test.internal.run.Bridged;
import dev.eciton.tasks.test.internal.run.Session;
import dev.eciton.tasks.test.internal.run.Setup;
import dev.eciton.tasks.test.runner.Selection;
import dev.eciton.types.io.FileAccess;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs tests of JUnit 3 and 4. */
@Doc("Runs tests of JUnit 3 and 4.")
public final class JUnit extends JUnitJvm implements TakesRules {
    private static final String COLLECTOR = "ant.junit.failureCollector";

    private final Rules rules = new Rules();
    private final List<Tests> batchTests = new ArrayList<>();
    private final List<Tests> singleTests = new ArrayList<>();
    private final List<Formatter> formatters = new ArrayList<>();
    private Summary printSummary = EnumeratedAttribute.getInstance(Summary.class, "off");
    private ForkMode forkMode = EnumeratedAttribute.getInstance(ForkMode.class, "perTest");
    private @Nullable File tempdir;
    private int threads = 1;
    private boolean showOutput;
    private boolean outputToFormatters = true;
    private boolean logFailedTests = true;
    private boolean enableTestListenerEvents;

    /** Whether each class gets a line in the log, and its output too. */
    public static final class Summary extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"true", "yes", "false", "no", "on", "off", "withOutAndErr"};
        }
    }

    /** Which classes share a forked JVM. */
    public static final class ForkMode extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"once", "perTest", "perBatch"};
        }
    }

    @Override
    public Rules rules() {
        return rules;
    }

    @Doc("Whether the log has each class's counts, and with withOutAndErr its output.")
    public void setPrintSummary(Summary value) {
        printSummary = value;
    }

    @Doc("Whether each class gets a JVM, as by default, each batchtest, or all get one.")
    public void setForkMode(ForkMode value) {
        forkMode = value;
    }

    @Doc("The folder for temporary files; by default the system's.")
    public void setTempdir(File value) {
        tempdir = value;
    }

    @Doc("How many classes run at once, if each gets a JVM.")
    public void setThreads(int value) {
        threads = value;
    }

    @Doc("Whether the log has what the tests write.")
    public void setShowOutput(boolean value) {
        showOutput = value;
    }

    @Doc("Whether the reports have what the tests write; by default they do.")
    public void setOutputToFormatters(boolean value) {
        outputToFormatters = value;
    }

    @Doc("Whether the log names each class that fails; by default it does.")
    public void setLogFailedTests(boolean value) {
        logFailedTests = value;
    }

    @Doc("Whether a verbose log has a line for each step of each test.")
    public void setEnableTestListenerEvents(boolean value) {
        enableTestListenerEvents = value;
    }

    @Doc("One class of tests.")
    public void addTest(Tests.Single test) {
        singleTests.add(test);
    }

    @Doc("A class of tests for each .java or .class file.")
    public void addBatchTest(Tests.Many tests) {
        batchTests.add(tests);
    }

    @Doc("A report of each class.")
    public void addFormatter(Formatter formatter) {
        formatters.add(formatter);
    }

    @Override
    public void execute() {
        if (tempdir != null && !FileAccess.of(getProject()).isDirectory(tempdir.toPath())) {
            throw new BuildException("The tempdir " + tempdir + " is no folder", getLocation())
                    .withHint("Make it first, or leave tempdir out.");
        }
        List<Tests> elements = Stream.concat(batchTests.stream(), singleTests.stream())
                .filter(Tests::applies)
                .toList();
        Optional<String> forAnt = whatNeedsAnt(elements);
        if (forAnt.isPresent()) {
            Bridged.run(
                    this,
                    "junit",
                    forAnt.get(),
                    elements.stream()
                            .collect(Collectors.toMap(Tests::getLocation, Tests::classes, (one, other) -> one)));
            return;
        }
        try (Session session = new Session(this, tempdir)) {
            Map<Boolean, Setup> setups = new HashMap<>();
            JUnitReporter.Style style = style();
            List<Batch> batches = new ArrayList<>();
            for (List<JUnitBatch.Chosen> classes : group(elements)) {
                Rules.Settled settled = rulesOf(classes.get(0));
                batches.add(new JUnitBatch(
                        this,
                        setups.computeIfAbsent(settled.fork(), fork -> setup(session, fork)),
                        settled,
                        style,
                        formatters,
                        classes));
            }
            session.run(batches, "perTest".equals(forkMode.getValue()) ? threads : 1);
        }
    }

    private Optional<String> whatNeedsAnt(List<Tests> elements) {
        // A policy file grants its rights to the jars of Ant's runner.
        boolean guarded = elements.stream()
                        .anyMatch(element -> element.rules().over(rules).fork())
                && jvmOptions().forked(List.of()).stream()
                        .anyMatch(option -> option.matches("-Djava\\.security\\.manager(=(?!allow$|disallow$).*)?"));
        return Stream.concat(formatters.stream(), elements.stream().flatMap(element -> element.formatters.stream()))
                .filter(formatter -> formatter.applies() && formatter.foreignClass() != null)
                .map(formatter -> "the formatter " + formatter.foreignClass())
                .findFirst()
                .or(() -> guarded ? Optional.of("the security manager of the tests") : Optional.empty());
    }

    private Rules.Settled rulesOf(JUnitBatch.Chosen chosen) {
        return chosen.element().rules().over(rules);
    }

    /** The classes of each JVM, in Ant's order: those that run alone come before those that share one. */
    private List<List<JUnitBatch.Chosen>> group(List<Tests> elements) {
        String mode = String.valueOf(forkMode.getValue());
        List<List<JUnitBatch.Chosen>> groups = new ArrayList<>();
        Map<Object, Map<Rules.Settled, List<JUnitBatch.Chosen>>> shared = new LinkedHashMap<>();
        for (Tests element : elements) {
            for (Selection selection : element.classes()) {
                JUnitBatch.Chosen chosen = new JUnitBatch.Chosen(selection, element);
                if (mode.equals("perTest") || !rulesOf(chosen).fork()) {
                    groups.add(List.of(chosen));
                } else {
                    shared.computeIfAbsent(
                                    mode.equals("perBatch") && element instanceof Tests.Many ? element : this,
                                    key -> new LinkedHashMap<>())
                            .computeIfAbsent(rulesOf(chosen), key -> new ArrayList<>())
                            .add(chosen);
                }
            }
        }
        for (Map<Rules.Settled, List<JUnitBatch.Chosen>> byRules : shared.values()) {
            List<List<JUnitBatch.Chosen>> jvms = new ArrayList<>(byRules.values());
            Collections.reverse(jvms);
            jvms.sort(Comparator.comparingInt(classes -> rulesOf(classes.get(0)).rank()));
            groups.addAll(jvms);
        }
        return groups;
    }

    private JUnitReporter.Style style() {
        Project project = getProject();
        String summary = String.valueOf(printSummary.getValue());
        String events = project.getProperty("ant.junit.enabletestlistenerevents");
        String collector = jvmOptions()
                .systemProperties(true)
                .getOrDefault(
                        COLLECTOR,
                        Objects.requireNonNullElse(
                                project.getProperty(COLLECTOR), System.getProperty("java.io.tmpdir") + "/FailedTests"));
        return new JUnitReporter.Style(
                summary.equals("withOutAndErr")
                        ? TextReport.SUMMARY_WITH_OUTPUT
                        : Project.toBoolean(summary) ? TextReport.SUMMARY : null,
                showOutput,
                outputToFormatters,
                events == null ? enableTestListenerEvents : Project.toBoolean(events),
                logFailedTests,
                project.resolveFile(collector));
    }
}
