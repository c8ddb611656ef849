package dev.eciton.ant.bridge.internal;

import dev.eciton.ant.bridge.internal.convert.Locations;
import java.util.Enumeration;
import java.util.function.Consumer;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.Target;
import org.apache.tools.ant.Task;

/** A target of Eciton's as Ant sees it. The engine runs it, and sends its events. */
final class SharedTarget extends Target {
    private final dev.eciton.api.Target eciton;
    private final Consumer<Runnable> runner;

    /** The runner is given the step that performs the target. */
    SharedTarget(dev.eciton.api.Target eciton, Project project, Consumer<Runnable> runner) {
        this.eciton = eciton;
        this.runner = runner;
        setProject(project);
        setName(eciton.getName());
        setDescription(eciton.getDescription());
        setLocation(Locations.forAnt(eciton.getLocation()));
        if (eciton.getIf() != null) {
            setIf(eciton.getIf());
        }
        if (eciton.getUnless() != null) {
            setUnless(eciton.getUnless());
        }
    }

    dev.eciton.api.Target eciton() {
        return eciton;
    }

    @Override
    public Enumeration<String> getDependencies() {
        return eciton.getDependencies();
    }

    @Override
    public void addDependency(String name) {
        throw unchangeable();
    }

    @Override
    public void addTask(Task task) {
        throw unchangeable();
    }

    private BuildException unchangeable() {
        return new BuildException(
                "Target \"" + getName() + "\" belongs to Eciton's engine, and Ant code cannot change it");
    }

    @Override
    public void execute() {
        runner.accept(eciton::performTasks);
    }
}
