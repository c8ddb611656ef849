package dev.eciton.engine.internal.targets;

import dev.eciton.api.BuildException;
import dev.eciton.api.Location;
import dev.eciton.api.Project;
import dev.eciton.api.Target;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.common.Exceptions;
import dev.eciton.engine.internal.task.TaskNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A target of one project. */
public final class EngineTarget implements Target {
    private final TargetRunner runner;
    private final String name;
    private final Element element;
    private volatile List<String> dependencies;
    private volatile List<Runnable> added = List.of();
    private @Nullable List<TaskNode> nodes;

    EngineTarget(TargetRunner runner, String name, Element element, List<String> dependencies) {
        this.runner = runner;
        this.name = name;
        this.element = element;
        this.dependencies = dependencies;
    }

    public Element element() {
        return element;
    }

    private static <T> List<T> with(List<T> list, T more) {
        List<T> longer = new ArrayList<>(list);
        longer.add(more);
        return Collections.unmodifiableList(longer);
    }

    @Override
    public synchronized void addDependency(String dependency) {
        dependencies = with(dependencies, dependency);
    }

    @Override
    public synchronized void addTask(Runnable work) {
        added = with(added, work);
    }

    public synchronized List<TaskNode> nodes() {
        if (nodes == null) {
            nodes = new ArrayList<>(element.children().size());
            for (Element task : element.children()) {
                nodes.add(runner.tasks().node(task, this));
            }
        }
        return nodes;
    }

    @Override
    public void performTasks() {
        runner.perform(this);
    }

    /** Runs its content, without its conditions and its events. */
    public void runTasks() {
        getProject().withLocalScope(() -> {
            for (TaskNode node : nodes()) {
                node.run();
            }
            for (Runnable work : added) {
                work.run();
            }
        });
    }

    boolean isEnabled() {
        Project project = getProject();
        try {
            String required = project.replaceProperties(Objects.toString(getIf(), ""));
            String forbidden = project.replaceProperties(Objects.toString(getUnless(), ""));
            if (!project.testIfCondition(required)) {
                project.log(this, "Skipped because property '" + required + "' not set.", Project.MSG_VERBOSE);
                return false;
            }
            if (!project.testUnlessCondition(forbidden)) {
                project.log(this, "Skipped because property '" + forbidden + "' set.", Project.MSG_VERBOSE);
                return false;
            }
            return true;
        } catch (BuildException e) {
            throw Exceptions.located(e, getLocation());
        }
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public Project getProject() {
        return runner.project();
    }

    @Override
    public Location getLocation() {
        return element.location();
    }

    @Override
    public List<Element> getElements() {
        return element.children();
    }

    @Override
    public @Nullable String getDescription() {
        return element.attribute("description");
    }

    @Override
    public List<String> getDependencyNames() {
        return dependencies;
    }

    @Override
    public @Nullable String getIf() {
        return element.attribute("if");
    }

    @Override
    public @Nullable String getUnless() {
        return element.attribute("unless");
    }

    @Override
    public boolean isExtensionPoint() {
        return element.name().equals("extension-point");
    }

    @Override
    public String toString() {
        return name;
    }
}
