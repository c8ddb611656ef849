package dev.eciton.engine.internal.project;

import dev.eciton.api.BuildException;
import dev.eciton.api.Location;
import dev.eciton.api.Project;
import dev.eciton.api.Target;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.context.Failures;
import dev.eciton.engine.internal.run.TaskNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A target of one project. */
public final class EngineTarget implements Target {
    private final EngineProject project;
    private final String name;
    private final Element element;
    private final List<Element> tasks;
    private volatile List<String> dependencies;
    private @Nullable List<TaskNode> nodes;

    EngineTarget(EngineProject project, String name, Element element, List<Element> tasks, List<String> dependencies) {
        this.project = project;
        this.name = name;
        this.element = element;
        this.tasks = tasks;
        this.dependencies = dependencies;
    }

    public Element element() {
        return element;
    }

    synchronized void addDependency(String dependency) {
        List<String> longer = new ArrayList<>(dependencies);
        longer.add(dependency);
        dependencies = Collections.unmodifiableList(longer);
    }

    synchronized List<TaskNode> nodes() {
        if (nodes == null) {
            nodes = new ArrayList<>(tasks.size());
            for (Element task : tasks) {
                nodes.add(new TaskNode(project, task, this));
            }
        }
        return nodes;
    }

    @Override
    public void performTasks() {
        project.build().checkGoingOn();
        project.events().inTarget(this, () -> {
            if (isEnabled()) {
                runTasks();
            }
        });
    }

    void runTasks() {
        project.withLocalScope(() -> {
            for (TaskNode node : nodes()) {
                node.run(true);
            }
        });
    }

    private boolean isEnabled() {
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
            throw Failures.located(e, getLocation());
        }
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public Project getProject() {
        return project;
    }

    @Override
    public Location getLocation() {
        return element.location();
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
