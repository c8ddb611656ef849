package dev.eciton.api;

import org.jspecify.annotations.Nullable;

/** Something that happened in a build. Immutable. */
public final class BuildEvent {
    private final Project project;
    private final @Nullable Target target;
    private final @Nullable Task task;
    private final @Nullable String message;
    private final int priority;
    private final @Nullable Throwable exception;
    private final long nanoTime = System.nanoTime();
    private final Thread thread = Thread.currentThread();

    public BuildEvent(
            Project project,
            @Nullable Target target,
            @Nullable Task task,
            @Nullable String message,
            int priority,
            @Nullable Throwable exception) {
        this.project = project;
        this.target = target;
        this.task = task;
        this.message = message;
        this.priority = priority;
        this.exception = exception;
    }

    public Project getProject() {
        return project;
    }

    /** The target: never null in target events, and null in build and sub-build events. */
    public @Nullable Target getTarget() {
        return target;
    }

    /** The task: never null in task events, and set in a task's messages. */
    public @Nullable Task getTask() {
        return task;
    }

    /** The text: never null in {@link BuildListener#messageLogged}, and null elsewhere. */
    public @Nullable String getMessage() {
        return message;
    }

    /** A message's level, from {@link Project#MSG_ERR} to {@link Project#MSG_DEBUG}. */
    public int getPriority() {
        return priority;
    }

    /** The failure, in a finished event or in a message that was logged with one. */
    public @Nullable Throwable getException() {
        return exception;
    }

    /** When it happened, on the clock of {@link System#nanoTime()}. */
    public long getNanoTime() {
        return nanoTime;
    }

    /** Where it happened. A logger may hear of it later and on another thread. */
    public Thread getThread() {
        return thread;
    }
}
