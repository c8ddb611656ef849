package dev.eciton.tasks.core.internal.flow;

import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import dev.eciton.api.TaskContainer;
import java.util.ArrayList;
import java.util.List;

@Doc("Runs nested tasks in turn, in a scope of their own for local properties.")
public final class Sequential extends Task implements TaskContainer {
    private final List<Task> tasks = new ArrayList<>();

    @Override
    @Doc("A task to run.")
    public void addTask(Task task) {
        tasks.add(task);
    }

    @Override
    public void execute() {
        getProject().withLocalScope(() -> tasks.forEach(Task::perform));
    }
}
