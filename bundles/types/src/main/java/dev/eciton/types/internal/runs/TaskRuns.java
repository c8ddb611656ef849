package dev.eciton.types.internal.runs;

import dev.eciton.api.Project;
import dev.eciton.api.Task;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** Tells the runs of one task instance apart. Thread-safe. */
public final class TaskRuns {
    private final Map<Key, Run> latest = new ConcurrentHashMap<>();
    private final ReferenceQueue<Task> collected = new ReferenceQueue<>();

    /** A task by its identity, so that none of its code is called, and without keeping it alive. */
    private static final class Key extends WeakReference<Task> {
        private final int hash;

        Key(Task task, @Nullable ReferenceQueue<Task> queue) {
            super(task, queue);
            hash = System.identityHashCode(task);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            Task task = get();
            return this == other || (task != null && other instanceof Key key && key.refersTo(task));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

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
        return task == null ? null : of(project).runOf(task);
    }

    private Run runOf(Task task) {
        for (Reference<?> gone = collected.poll(); gone != null; gone = collected.poll()) {
            latest.remove(gone);
        }
        return latest.computeIfAbsent(new Key(task, collected), key -> new Run());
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
        Map<Key, Run> latest = of(task.getProject()).latest;
        Key key = new Key(task, null);
        Run earlier = latest.get(key);
        if (earlier != null && earlier.finished) {
            earlier.repeated = true;
            latest.remove(key);
        }
        try {
            work.run();
        } finally {
            Run run = latest.get(key);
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
