package dev.eciton.engine.internal.task;

import dev.eciton.api.Project;
import dev.eciton.api.Target;
import dev.eciton.api.Task;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.common.Name;
import java.util.IdentityHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An element's place in a target or container. It keeps the element's instance between runs, if that may serve again. */
public final class TaskNode extends Task implements Function<Element, Task> {
    private final TaskRunner runner;
    private final Element element;
    private @Nullable TaskInstance idle;
    private @Nullable IdentityHashMap<Element, TaskNode> children;

    TaskNode(TaskRunner runner, Project project, Element element, @Nullable Target target) {
        this.runner = runner;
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
    @Override
    public synchronized TaskNode apply(Element child) {
        if (children == null) {
            children = new IdentityHashMap<>(4);
        }
        TaskNode node = children.get(child);
        if (node == null) {
            node = runner.node(child, getOwningTarget());
            children.put(child, node);
        }
        return node;
    }

    /** Takes the instance away, so that a second thread or a recursive call gets one of its own. */
    synchronized @Nullable TaskInstance take() {
        TaskInstance taken = idle;
        idle = null;
        return taken;
    }

    synchronized void keep(TaskInstance instance) {
        idle = instance;
    }

    /** Runs the element without task events. */
    @Override
    public void execute() {
        runner.run(this, false);
    }

    /** Runs the element with its events. */
    public void run() {
        runner.run(this, true);
    }
}
