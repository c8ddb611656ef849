package dev.eciton.tasks.test.internal.launcher;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.tasks.test.internal.run.Conditional;
import dev.eciton.tasks.test.internal.run.Names;
import dev.eciton.tasks.test.runner.Selection;
import dev.eciton.types.ResourceCollection;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code <test>} and {@code <testclasses>} have in common. */
public abstract class PlatformTests extends Conditional {
    final List<Listener> listeners = new ArrayList<>();

    @Nullable
    Fork fork;

    @Nullable
    Boolean haltOnFailure;

    @Nullable
    String failureProperty;

    @Nullable
    File outputDir;

    @Nullable
    String includeEngines;

    @Nullable
    String excludeEngines;

    @Doc("Whether a failure ends the build.")
    public void setHaltOnFailure(boolean value) {
        haltOnFailure = value;
    }

    @Doc("The property to set if there is a failure.")
    public void setFailureProperty(String value) {
        failureProperty = value;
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
    public static final class Single extends PlatformTests {
        private @Nullable String name;
        private @Nullable String methods;

        @Doc("The class's name.")
        public void setName(String value) {
            name = value;
        }

        @Doc("The methods to run, separated by commas; by default all.")
        public void setMethods(String value) {
            methods = value;
        }

        @Override
        List<Selection> classes() {
            if (name == null || name.isBlank()) {
                throw new BuildException("<test> has no name", getLocation()).withHint("Set name to that of a class.");
            }
            List<String> chosen = Names.split(methods);
            return List.of(new Selection(name, chosen.isEmpty() ? null : chosen, List.of()));
        }
    }

    /** The classes of some files. */
    @Doc("A class of tests for each .class file.")
    public static final class Many extends PlatformTests {
        private final List<ResourceCollection> collections = new ArrayList<>();

        @Doc("Any resources whose names are those of classes.")
        public void add(ResourceCollection collection) {
            collections.add(collection);
        }

        @Override
        List<Selection> classes() {
            return Names.classesOf(collections, List.of(".class"));
        }
    }
}
