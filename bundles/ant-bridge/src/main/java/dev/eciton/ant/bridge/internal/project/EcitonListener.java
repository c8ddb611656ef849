package dev.eciton.ant.bridge.internal.project;

import dev.eciton.ant.bridge.internal.convert.Adapter;
import dev.eciton.ant.bridge.internal.convert.Exceptions;
import org.apache.tools.ant.BuildEvent;
import org.apache.tools.ant.BuildListener;
import org.jspecify.annotations.Nullable;

/**
 * A listener of Eciton's as Ant code sees it, to copy it to a project of its own. It passes on the messages of such a
 * project. Targets and tasks are the engine's to announce.
 */
record EcitonListener(dev.eciton.api.BuildListener original, SharedProject project) implements BuildListener, Adapter {
    static BuildListener of(dev.eciton.api.BuildListener listener, SharedProject project) {
        EcitonListener plain = new EcitonListener(listener, project);
        return listener instanceof dev.eciton.api.BuildLogger logger ? new EcitonLogger(logger, plain) : plain;
    }

    @Override
    public void messageLogged(BuildEvent event) {
        dev.eciton.api.Task task =
                event.getTask() == null ? null : project.events().taskFor(event.getTask());
        original.messageLogged(new dev.eciton.api.BuildEvent(
                project.eciton(),
                task == null ? null : task.getOwningTarget(),
                task,
                String.valueOf(event.getMessage()),
                event.getPriority(),
                Exceptions.anyForEciton(event.getException())));
    }

    @Override
    public void buildStarted(BuildEvent event) {}

    @Override
    public void buildFinished(BuildEvent event) {}

    @Override
    public void targetStarted(BuildEvent event) {}

    @Override
    public void targetFinished(BuildEvent event) {}

    @Override
    public void taskStarted(BuildEvent event) {}

    @Override
    public void taskFinished(BuildEvent event) {}

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EcitonListener that && original == that.original;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(original);
    }
}
