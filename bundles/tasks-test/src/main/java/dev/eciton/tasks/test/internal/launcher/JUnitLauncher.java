package dev.eciton.tasks.test.internal.launcher;

import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.Doc;
import dev.eciton.tasks.java.jvm.JvmOptions;
import dev.eciton.tasks.test.internal.run.Bridged;
import dev.eciton.tasks.test.internal.run.BuildClassPath;
import dev.eciton.tasks.test.internal.run.ClassChoice;
import dev.eciton.tasks.test.internal.run.FailureRules;
import dev.eciton.tasks.test.internal.run.Session;
import dev.eciton.tasks.test.internal.run.Setup;
import dev.eciton.tasks.test.internal.run.TestTask;
import dev.eciton.tasks.test.runner.Request;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs tests on the JUnit Platform. */
@Doc("Runs tests on the JUnit Platform, such as those of JUnit 5.")
public final class JUnitLauncher extends TestTask implements FailureRules.Taker {
    private static final String ANT = "org.apache.tools.ant.";

    private final JvmOptions unforked = new JvmOptions(this);
    private final List<PlatformTests> tests = new ArrayList<>();
    private final List<Listener> listeners = new ArrayList<>();
    private final FailureRules failureRules = new FailureRules();
    private @Nullable String includeTags;
    private @Nullable String excludeTags;
    private boolean printSummary;

    @Override
    public FailureRules failureRules() {
        return failureRules;
    }

    @Doc("Whether the log has each class's counts.")
    public void setPrintSummary(boolean value) {
        printSummary = value;
    }

    @Doc("The tags of the only tests to run, separated by commas.")
    public void setIncludeTags(String value) {
        includeTags = value;
    }

    @Doc("The tags of tests to leave out, separated by commas.")
    public void setExcludeTags(String value) {
        excludeTags = value;
    }

    @Doc("The class path of the tests, with the JUnit Platform and its engines.")
    public dev.eciton.types.Path createClasspath() {
        return unforked.createClasspath();
    }

    @Doc("One class of tests.")
    public void addTest(PlatformTests.Single test) {
        tests.add(test);
    }

    @Doc("A class of tests for each .class file.")
    public void addTestClasses(PlatformTests.Many classes) {
        tests.add(classes);
    }

    @Doc("A report or listener for the tests that have none of their own.")
    public void addListener(Listener listener) {
        listeners.add(listener);
    }

    @Override
    public void execute() {
        List<PlatformTests> elements =
                tests.stream().filter(PlatformTests::applies).toList();
        try (Session session = new Session(this, null)) {
            List<String> classPath =
                    BuildClassPath.join(List.of(session.buildClassPath().all(), unforked.classPath()));
            Optional<Listener> forAnt = elements.stream()
                    .flatMap(element -> listenersOf(element).stream())
                    .distinct()
                    .filter(listener -> isForAnt(listener, classPath))
                    .findFirst();
            if (forAnt.isPresent()) {
                Bridged.run(
                        this,
                        "junitlauncher",
                        "the listener " + forAnt.get().classname,
                        elements.stream()
                                .collect(Collectors.toMap(
                                        PlatformTests::getLocation, PlatformTests::classes, (one, other) -> one)));
            } else {
                session.run(
                        elements.stream()
                                .flatMap(element -> batches(element, classPath, session).stream())
                                .toList(),
                        1);
            }
        }
    }

    private List<Listener> listenersOf(PlatformTests element) {
        return (element.listeners.isEmpty() ? listeners : element.listeners)
                .stream().filter(Listener::applies).toList();
    }

    private boolean isForAnt(Listener listener, List<String> classPath) {
        listener.check();
        String name = listener.classname;
        if (name == null || name.startsWith(ANT)) {
            return name != null;
        }
        try (ClassSpace classes = getProject()
                .getBuild()
                .openIsolatedClassSpace(classPath.stream().map(Path::of).toList())) {
            return usesAnt(classes.loadClass(name));
        } catch (ClassNotFoundException | LinkageError e) {
            if (e.toString().replace('/', '.').contains(ANT)) {
                return true;
            }
            throw new BuildException("Cannot load the listener " + name + ": " + e, e, listener.getLocation())
                    .withHint("Put it on the nested <classpath>.");
        }
    }

    private static boolean usesAnt(@Nullable Class<?> type) {
        return type != null
                && (type.getName().startsWith(ANT)
                        || usesAnt(type.getSuperclass())
                        || Arrays.stream(type.getInterfaces()).anyMatch(JUnitLauncher::usesAnt));
    }

    private List<LauncherBatch> batches(PlatformTests element, List<String> classPath, Session session) {
        List<Listener> all = listenersOf(element);
        List<Listener> reports = all.stream().filter(Listener::isReport).toList();
        File folder = Objects.requireNonNullElse(element.outputDir, getProject().getBaseDir());
        List<LauncherBatch.Member> members = element.classes().stream()
                .map(selection -> new LauncherBatch.Member(selection, reports, folder, printSummary))
                .toList();
        if (members.isEmpty()) {
            return List.of();
        }
        Fork fork = element.fork;
        Setup setup = fork != null
                ? fork.setup(unforked.classPath(), session.buildClassPath())
                : new Setup(unforked, classPath, null, new Setup.Embedded(null, session.skipsUnaffected(), false));
        if (!setup.options().hasModules()
                && session.index(setup.classPath())
                        .find(BuildClassPath.LAUNCHER)
                        .isEmpty()) {
            throw new BuildException(
                            "The JUnit Platform's launcher is not on the class path of the tests", getLocation())
                    .withHint("Add junit-platform-launcher.jar to the nested <classpath>, or give it to -lib.");
        }
        Request request = new Request()
                .set(Request.Flag.PLATFORM, true)
                .set(Request.Flag.HALT_ON_FAILURE, element.failureRules().halts(failureRules))
                .set(Request.Names.INCLUDED_TAGS, ClassChoice.split(includeTags))
                .set(Request.Names.EXCLUDED_TAGS, ClassChoice.split(excludeTags))
                .set(Request.Names.INCLUDED_ENGINES, ClassChoice.split(element.includeEngines))
                .set(Request.Names.EXCLUDED_ENGINES, ClassChoice.split(element.excludeEngines))
                .set(
                        Request.Names.LISTENERS,
                        all.stream()
                                .filter(listener -> !listener.isReport())
                                .map(listener -> String.valueOf(listener.classname))
                                .toList());
        String property = element.failureRules().property(failureRules);
        List<List<LauncherBatch.Member>> groups = fork != null && fork.isPerClass()
                ? members.stream().map(List::of).toList()
                : List.of(members);
        return groups.stream()
                .map(group -> new LauncherBatch(this, setup, request, group, property))
                .toList();
    }
}
