package dev.eciton.tasks.test.internal.launcher;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.tasks.test.internal.run.ChoosesClasses;
import dev.eciton.tasks.test.internal.run.ClassChoice;
import dev.eciton.tasks.test.internal.run.Conditional;
import dev.eciton.tasks.test.internal.run.FailureRules;
import dev.eciton.tasks.test.runner.Selection;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code <test>} and {@code <testclasses>} have in common. */
public abstract class PlatformTests extends Conditional implements ChoosesClasses, FailureRules.Taker {
    final List<Listener> listeners = new ArrayList<>();

    @Nullable
    Fork fork;

    @Nullable
    File outputDir;

    @Nullable
    String includeEngines;

    @Nullable
    String excludeEngines;

    private final ClassChoice choice = new ClassChoice();
    private final FailureRules failureRules = new FailureRules();

    @Override
    public final ClassChoice choice() {
        return choice;
    }

    @Override
    public final FailureRules failureRules() {
        return failureRules;
    }

    @Doc("The folder of the reports; by default the base folder.")
    public void setOutputDir(File value) {
        outputDir = value;
    }

    @Doc("The ids of the only engines to use, separated by commas.")
    public void setIncludeEngines(String value) {
        includeEngines = value;
    }

    @Doc("The ids of engines not to use, separated by commas.")
    public void setExcludeEngines(String value) {
        excludeEngines = value;
    }

    @Doc("A report or listener for these classes, in place of those of the task.")
    public void addListener(Listener listener) {
        listeners.add(listener);
    }

    @Doc("A JVM for these classes.")
    public void addFork(Fork element) {
        if (fork != null) {
            throw new BuildException("There is more than one <fork>").withHint("Merge them into one.");
        }
        fork = element;
    }

    abstract List<Selection> classes();

    /** One class. */
    @Doc("One class of tests.")
    public static final class Single extends PlatformTests implements ChoosesClasses.ByName {
        @Override
        List<Selection> classes() {
            List<String> methods = choice().methods();
            return List.of(new Selection(
                    choice().className(getLocation()),
                    methods == null || methods.isEmpty() ? null : methods,
                    List.of()));
        }
    }

    /** The classes of some files. */
    @Doc("A class of tests for each .class file.")
    public static final class Many extends PlatformTests implements ChoosesClasses.ByFiles {
        @Override
        List<Selection> classes() {
            return choice().classesOfFiles(List.of(".class"));
        }
    }
}
