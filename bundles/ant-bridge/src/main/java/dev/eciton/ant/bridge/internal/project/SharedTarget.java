package dev.eciton.ant.bridge.internal.project;

import dev.eciton.ant.bridge.internal.convert.Elements;
import dev.eciton.ant.bridge.internal.convert.Locations;
import java.util.Enumeration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.tools.ant.Target;
import org.apache.tools.ant.Task;

/** A target of Eciton's as Ant sees it. The engine runs it, and sends its events. */
final class SharedTarget extends Target {
    private final dev.eciton.api.Target eciton;
    private final SharedProject shared;
    private final Consumer<Runnable> runner;
    private final List<Task> added = new CopyOnWriteArrayList<>();

    /** The runner is given the step that performs the target. */
    SharedTarget(dev.eciton.api.Target eciton, SharedProject project, Consumer<Runnable> runner) {
        this.eciton = eciton;
        this.shared = project;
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
        eciton.addDependency(name);
    }

    @Override
    public void addTask(Task task) {
        added.add(task);
        eciton.addTask(() -> shared.run(task.getClass(), task::perform));
    }

    /** Those of the build file are copies: each can be read and performed, but a change to one does not reach the file's. */
    @Override
    public Task[] getTasks() {
        return Stream.<Task>concat(
                        eciton.getElements().stream().map(element -> Elements.node(element, shared, this)),
                        added.stream())
                .toArray(Task[]::new);
    }

    @Override
    public void execute() {
        runner.accept(eciton::performTasks);
    }
}
