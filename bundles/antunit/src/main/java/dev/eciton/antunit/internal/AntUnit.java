package dev.eciton.antunit.internal;

import dev.eciton.antunit.internal.listeners.SuiteResult;
import dev.eciton.antunit.internal.listeners.TestListener;
import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.types.PropertySet;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.resources.FileProvider;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The task that runs test files. */
@Doc("Runs the test targets of build files, each in a fresh project.")
public final class AntUnit extends Task {
    private final List<ResourceCollection> files = new ArrayList<>();
    private final List<TestListener> listeners = new ArrayList<>();
    private final List<PropertySet> propertySets = new ArrayList<>();
    private final List<ReferenceSet> referenceSets = new ArrayList<>();
    private @Nullable String errorProperty;
    private boolean failOnError = true;

    @Doc("Build files that hold tests.")
    public void add(ResourceCollection collection) {
        files.add(collection);
    }

    @Doc("A listener that reports the results.")
    public void add(TestListener listener) {
        listeners.add(listener);
    }

    @Doc("Properties to pass to the tests.")
    public void addPropertySet(PropertySet properties) {
        propertySets.add(properties);
    }

    @Doc("References to pass to the tests, possibly renamed by a mapper.")
    public void addReferenceSet(ReferenceSet references) {
        referenceSets.add(references);
    }

    @Doc("A reference to pass to the tests.")
    public void addReference(ReferenceSet.Selection reference) {
        ReferenceSet set = new ReferenceSet();
        set.addReference(reference);
        referenceSets.add(set);
    }

    @Doc("A property to set to true if a test fails.")
    public void setErrorProperty(String name) {
        errorProperty = name;
    }

    @Doc("Whether a failed test fails the build; true by default.")
    public void setFailOnError(boolean fail) {
        failOnError = fail;
    }

    @Override
    public void execute() {
        if (files.isEmpty()) {
            throw new BuildException("<antunit> has no test files: nest a <fileset> or <file> in it");
        }
        int failures = 0;
        int errors = 0;
        for (File file : buildFiles()) {
            SuiteResult result = new SuiteRunner(this, file, this::newProject, listeners).run();
            failures += result.failures();
            errors += result.errors();
            listeners.forEach(listener -> listener.suiteFinished(this, result));
        }
        if (failures + errors > 0) {
            if (errorProperty != null) {
                getProject().setNewProperty(errorProperty, "true");
            }
            if (failOnError) {
                throw new BuildException(
                        "Tests failed with " + count(failures, "failure") + " and " + count(errors, "error"));
            }
        }
    }

    private List<File> buildFiles() {
        List<File> found = new ArrayList<>();
        for (ResourceCollection collection : files) {
            for (Resource resource : collection) {
                File file = resource.asOptional(FileProvider.class)
                        .orElseThrow(
                                () -> new BuildException("<antunit> runs only files, and " + resource + " is none"))
                        .getFile();
                if (resource.isExists()) {
                    found.add(file);
                } else {
                    log("Skipping " + file + " since it doesn't exist", Project.MSG_VERBOSE);
                }
            }
        }
        return found;
    }

    private Project newProject() {
        Project test = getProject().createSubProject();
        List.copyOf(test.getBuildListeners()).forEach(test::removeBuildListener);
        for (PropertySet set : propertySets) {
            set.toMap().forEach((name, value) -> {
                if (!name.equals("basedir") && !name.equals("ant.file") && test.getProperty(name) == null) {
                    test.setNewProperty(name, value);
                }
            });
        }
        referenceSets.forEach(set -> set.copy(getProject(), test));
        return test;
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
