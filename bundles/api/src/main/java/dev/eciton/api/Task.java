package dev.eciton.api;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A unit of work. A subclass is a plain bean: the engine binds attributes, text and children by introspection, then
 * calls {@link #execute()}, possibly more than once on one instance but never on two threads at once.
 */
@ConsumerType
public abstract class Task extends ProjectComponent {
    private @Nullable Target owningTarget;
    private @Nullable String taskName;
    private @Nullable String taskType;

    /** Called once, when the task has its project, location and target, and before it has any attribute. */
    public void init() throws BuildException {}

    /** Does the work. */
    public void execute() throws BuildException {}

    /** Configures the task, sends its started event, executes it and sends its finished event. */
    public final void perform() {
        getProject().perform(this);
    }

    /** The target that holds this task. A top-level task's target has the empty name. */
    public @Nullable Target getOwningTarget() {
        return owningTarget;
    }

    public void setOwningTarget(@Nullable Target target) {
        this.owningTarget = target;
    }

    /** The name shown in logs. */
    public String getTaskName() {
        return taskName == null ? getClass().getSimpleName().toLowerCase(Locale.ROOT) : taskName;
    }

    @Doc("The name shown in the log for this task.")
    public void setTaskName(String name) {
        this.taskName = name;
    }

    /** The name of the task's definition, as {@code uri:name} if it has a namespace. */
    public String getTaskType() {
        return taskType == null ? getTaskName() : taskType;
    }

    public void setTaskType(String type) {
        this.taskType = type;
    }

    /** Makes this task, created in code, act and log as part of another. */
    public final void bindToOwner(Task owner) {
        setProject(owner.getProject());
        setOwningTarget(owner.getOwningTarget());
        setLocation(owner.getLocation());
        setTaskName(owner.getTaskName());
        setTaskType(owner.getTaskType());
    }

    @Override
    public void log(String message, int level) {
        log(message, null, level);
    }

    public void log(Throwable problem, int level) {
        log(String.valueOf(problem.getMessage()), problem, level);
    }

    public void log(String message, @Nullable Throwable problem, int level) {
        if (hasProject()) {
            getProject().log(this, message, problem, level);
        } else {
            super.log(message, level);
        }
    }

    /** Receives each line that the running task writes to {@code System.out}. */
    protected void handleOutput(String line) {
        log(line, Project.MSG_INFO);
    }

    /** Receives each line that the running task writes to {@code System.err}. */
    protected void handleErrorOutput(String line) {
        log(line, Project.MSG_WARN);
    }

    /** Passes a line to {@link #handleOutput} or {@link #handleErrorOutput}. */
    public final void receiveOutput(String line, boolean error) {
        if (error) {
            handleErrorOutput(line);
        } else {
            handleOutput(line);
        }
    }
}
