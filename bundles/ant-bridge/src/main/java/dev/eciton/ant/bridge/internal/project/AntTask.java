package dev.eciton.ant.bridge.internal.project;

import dev.eciton.ant.bridge.internal.convert.Locations;
import dev.eciton.api.Task;
import java.util.Objects;
import org.apache.tools.ant.UnknownElement;

/** One of Ant's tasks as the engine and its listeners see it. What it prints goes to Ant's task, as in Ant. */
public abstract class AntTask extends Task {
    public abstract org.apache.tools.ant.Task subject();

    /** Stands for a task that Ant code has made, and that it runs or logs by itself. */
    public static AntTask of(org.apache.tools.ant.Task subject, SharedProject project) {
        AntTask task = new AntTask() {
            @Override
            public org.apache.tools.ant.Task subject() {
                return subject;
            }
        };
        task.setProject(project.eciton());
        task.setLocation(Locations.forEciton(subject.getLocation()));
        task.setOwningTarget(subject.getOwningTarget() instanceof SharedTarget target ? target.eciton() : null);
        task.setTaskName(Objects.requireNonNullElse(
                subject.getTaskName(), subject.getClass().getSimpleName()));
        task.setTaskType(Objects.requireNonNullElse(subject.getTaskType(), task.getTaskName()));
        return task;
    }

    @Override
    protected final void handleOutput(String line) {
        new Outlet(subject()).handleOutput(line + System.lineSeparator());
    }

    @Override
    protected final void handleErrorOutput(String line) {
        new Outlet(subject()).handleErrorOutput(line + System.lineSeparator());
    }

    /** Reaches the protected methods of a task, which an {@link UnknownElement} passes its output on to. */
    private static final class Outlet extends UnknownElement {
        Outlet(org.apache.tools.ant.Task task) {
            super(task.getTaskName());
            setRealThing(task);
        }

        @Override
        public void handleOutput(String output) {
            super.handleOutput(output);
        }

        @Override
        public void handleErrorOutput(String output) {
            super.handleErrorOutput(output);
        }
    }
}
