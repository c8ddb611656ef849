package dev.eciton.tasks.core.internal.flow;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.api.TaskContainer;
import dev.eciton.tasks.core.internal.Attributes;
import java.util.ArrayList;
import java.util.List;

@Doc("Runs one nested task again until it succeeds.")
public final class Retry extends Task implements TaskContainer {
    private final List<Task> tasks = new ArrayList<>();
    private int retryCount = 1;
    private int retryDelay;

    @Doc("How many more attempts follow a failed first one; 1 by default.")
    public void setRetryCount(int retryCount) {
        this.retryCount = retryCount;
    }

    @Doc("The milliseconds to wait between attempts.")
    public void setRetryDelay(int retryDelay) {
        this.retryDelay = retryDelay;
    }

    @Override
    @Doc("The task to run.")
    public void addTask(Task task) {
        tasks.add(task);
    }

    @Override
    public void execute() {
        if (retryDelay < 0) {
            throw new BuildException("retrydelay=\"" + retryDelay + "\" is negative: give 0 or more");
        }
        if (retryCount < 0) {
            throw new BuildException("retrycount=\"" + retryCount + "\" is negative: give 0 or more");
        }
        Task task = Attributes.single(
                tasks,
                "<retry> holds no task: nest one in it",
                "<retry> holds more than one task: put them in a <sequential>");
        StringBuilder messages = new StringBuilder();
        for (int attempt = 0; ; attempt++) {
            try {
                task.perform();
                return;
            } catch (RuntimeException e) {
                if (Thread.currentThread().isInterrupted()
                        || getProject().getBuild().isCancelled()) {
                    throw e;
                }
                messages.append(System.lineSeparator()).append(e.getMessage());
                if (attempt >= retryCount) {
                    throw new BuildException(
                            "<" + task.getTaskName() + "> failed each of the " + (attempt + 1)
                                    + " times that it was tried:" + messages,
                            e,
                            getLocation());
                }
                log(
                        "Attempt [" + attempt + "]: error occurred; retrying"
                                + (retryDelay > 0 ? " after " + retryDelay + " ms..." : "..."),
                        e,
                        Project.MSG_INFO);
                Pause.forMillis(retryDelay);
            }
        }
    }
}
