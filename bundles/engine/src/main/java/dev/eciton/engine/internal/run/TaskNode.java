package dev.eciton.engine.internal.run;

import dev.eciton.api.BuildException;
import dev.eciton.api.Target;
import dev.eciton.api.Task;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.bind.Guards;
import dev.eciton.engine.internal.context.Failures;
import dev.eciton.engine.internal.project.EngineProject;
import dev.eciton.engine.internal.registry.Name;
import java.util.IdentityHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** An element's place in a target or container. It keeps the element's instance for as long as that stays valid. */
public final class TaskNode extends Task {
    private final EngineProject project;
    private final Element element;
    private final AtomicReference<@Nullable Instance> idle = new AtomicReference<>();
    private @Nullable IdentityHashMap<Element, TaskNode> children;

    public TaskNode(EngineProject project, Element element, @Nullable Target target) {
        this.project = project;
        this.element = element;
        setProject(project);
        setLocation(element.location());
        setOwningTarget(target);
        setTaskName(element.qualifiedName());
        setTaskType(Name.of(element).toString());
    }

    public Element element() {
        return element;
    }

    /** The node of a nested task, which outlives this one's instances. */
    synchronized TaskNode child(Element child) {
        if (children == null) {
            children = new IdentityHashMap<>(4);
        }
        TaskNode node = children.get(child);
        if (node == null) {
            node = new TaskNode(project, child, getOwningTarget());
            children.put(child, node);
        }
        return node;
    }

    /** Takes steps 1 to 6 of the life cycle, for a task to which they apply before any target runs. */
    public void prepareEarly() {
        if (!project.getDefinitions().find(Name.of(element)).isEmpty()) {
            Instance instance = new Instance(project, this);
            if (instance.prepareEarly()) {
                idle.set(instance);
            }
        }
    }

    /** Runs the element without task events. */
    @Override
    public void execute() {
        run(false);
    }

    public void run(boolean announced) {
        try {
            project.build().checkGoingOn();
            if (!Guards.allow(element, project)) {
                return;
            }
        } catch (BuildException e) {
            throw e == project.build().listenerFaults().first() ? e : Failures.located(e, element.location());
        }
        // Taken, so that a second thread or a recursive call gets an instance of its own.
        Instance instance = idle.getAndSet(null);
        if (instance == null || !instance.isCurrent()) {
            instance = new Instance(project, this);
            instance.prepare();
        }
        project.events().inTask(instance.task(), announced, instance.leaving(), instance::run);
        idle.set(instance);
    }
}
