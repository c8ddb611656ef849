package dev.eciton.types.internal.runs;

import dev.eciton.api.Project;
import org.jspecify.annotations.Nullable;

/**
 * A result that a type keeps from its first use, as Ant's types do. Ant makes a task and its nested types anew for each
 * run, so the result lapses when the task that asked for it runs again. Immutable.
 */
public final class Kept<T> {
    private final T value;
    private final TaskRuns.@Nullable Run run;

    public Kept(@Nullable Project project, T value) {
        this.value = value;
        this.run = project == null ? null : TaskRuns.current(project);
    }

    /** The result, or null if there is none or it has lapsed. */
    public static <T> @Nullable T valueOf(@Nullable Kept<T> kept) {
        return kept == null || (kept.run != null && kept.run.isRepeated()) ? null : kept.value;
    }
}
