package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.api.Project;
import dev.eciton.tasks.java.internal.state.Ledger;
import dev.eciton.tasks.java.internal.state.TaskIdentity;
import dev.eciton.tasks.java.internal.state.Unit;
import dev.eciton.types.io.FileAccess;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds a task's own state among those of its output folder. A task has no name that outlasts edits of the build file,
 * and one element may run with several sets of properties, so likeness decides.
 */
final class TaskMatcher {
    private static final long STEP = 1L << 32;

    private TaskMatcher() {}

    /** The best match, if any. The set has the ids of the tasks that have run in this build. */
    static Ledger.@Nullable Entry find(
            TaskIdentity task,
            List<Source> sources,
            Collection<Ledger.Entry> entries,
            Set<String> taken,
            Project project) {
        Ledger.Entry best = null;
        long highest = 0;
        for (Ledger.Entry entry : entries) {
            long score = score(task, sources, entry, taken.contains(entry.id()), project);
            if (score > highest) {
                highest = score;
                best = entry;
            }
        }
        return best;
    }

    private static long score(
            TaskIdentity task, List<Source> sources, Ledger.Entry entry, boolean taken, Project project) {
        TaskIdentity known = entry.state().identity();
        boolean sameSelection = known.selection().equals(task.selection());
        boolean sameSite = known.site().isInSameTarget(task.site());
        if (!sameSelection && (taken || !sameSite)) {
            return 0;
        }
        int shared = 0;
        for (Source source : sources) {
            shared += entry.state().units().containsKey(source.file()) ? 1 : 0;
        }
        if (sameSelection && known.arguments().equals(task.arguments())) {
            // A macro may fill one temporary folder with other sources for each of its calls.
            boolean refilled = taken
                    && shared == 0
                    && !sources.isEmpty()
                    && !entry.state().units().isEmpty();
            return refilled ? 0 : 3 * STEP + shared;
        }
        if (taken) {
            return 0;
        }
        if (sameSelection) {
            return 2 * STEP + 2L * shared + (sameSite ? 1 : 0);
        }
        boolean edited = !known.buildFile().equals(task.buildFile());
        boolean sameTargets = known.invocation().equals(task.invocation());
        // Other targets may call the same element for other sources, whose classes must stay.
        boolean same = (edited && sameTargets)
                || ((edited || sameTargets) && (shared > 0 || sourcesAreGone(entry, FileAccess.of(project))))
                || (edited && !known.site().name().isEmpty() && !Sites.isWritten(known.site(), project));
        return same ? STEP + shared : 0;
    }

    static boolean sourcesAreGone(Ledger.Entry entry, FileAccess files) {
        return entry.state().units().keySet().stream()
                .noneMatch(source -> !source.equals(Unit.SHARED) && files.exists(Path.of(source)));
    }
}
