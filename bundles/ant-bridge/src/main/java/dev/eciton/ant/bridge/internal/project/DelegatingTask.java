package dev.eciton.ant.bridge.internal.project;

import dev.eciton.ant.bridge.internal.convert.Elements;
import dev.eciton.api.library.Element;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.TaskContainer;
import org.apache.tools.ant.UnknownElement;

/** What an element inside one of Ant's containers becomes: a call of the engine, which resolves, binds and runs it. */
public final class DelegatingTask extends Task implements TaskContainer {
    private final UnknownElement node;
    private final SharedProject shared;

    DelegatingTask(UnknownElement node, SharedProject project) {
        this.node = node;
        this.shared = project;
    }

    @Override
    public void maybeConfigure() {}

    /** Ant offers the element's children one by one. They are read with it, when it runs. */
    @Override
    public void addTask(Task child) {}

    @Override
    public void execute() {
        perform(Elements.read(node), this, shared);
    }

    /** Runs an element in the place of one of Ant's tasks. */
    static void perform(Element element, Task place, SharedProject project) {
        dev.eciton.api.Task current = project.eciton().getCurrentTask();
        dev.eciton.api.Target target = place.getOwningTarget() instanceof SharedTarget owner
                ? owner.eciton()
                : current == null ? null : current.getOwningTarget();
        project.runEngine(() ->
                project.eciton().getDefinitions().createTask(element, target).perform());
    }
}
