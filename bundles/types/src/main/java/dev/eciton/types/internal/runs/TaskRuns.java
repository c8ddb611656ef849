package dev.eciton.types.internal.runs;

import dev.eciton.api.Project;
import dev.eciton.api.Task;
import java.util.Collections;
import java.util.Map;
import java.util.Queue;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** Tells the runs of one task instance apart. Thread-safe. */
public final class TaskRuns {
    private final Map<Task, Run> latest = Collections.synchronizedMap(new WeakHashMap<>());

    /** One run of a task, its binding included. */
    public static final class Run {
        private final Queue<Runnable> lastSteps = new ConcurrentLinkedQueue<>();
        private volatile boolean finished;
        private volatile boolean repeated;

        /** Whether the task has started again. */
        boolean isRepeated() {
            return repeated;
        }
    }

    /** The run that the calling thread works for, or null. */
    public static @Nullable Run current(Project project) {
        Task task = project.getCurrentTask();
        return task == null ? null : of(project).latest.computeIfAbsent(task, key -> new Run());
    }

    /** Does work as the last part of the current task, or else at the end of the build. It may be done at both. */
    public static void atEnd(Project project, Runnable work) {
        Run run = current(project);
        if (run != null) {
            run.lastSteps.add(work);
        }
        project.getBuild().onClose(work::run);
    }

    /** Executes a task that has been bound. */
    public static void execute(Task task, Runnable work) {
        Map<Task, Run> latest = of(task.getProject()).latest;
        Run earlier = latest.get(task);
        if (earlier != null && earlier.finished) {
            earlier.repeated = true;
            latest.remove(task);
        }
        try {
            work.run();
        } finally {
            Run run = latest.get(task);
            if (run != null) {
                run.finished = true;
                run.lastSteps.forEach(Runnable::run);
                run.lastSteps.clear();
            }
        }
    }

    private static TaskRuns of(Project project) {
        return project.getBuild().getState(TaskRuns.class, TaskRuns::new);
    }
}
