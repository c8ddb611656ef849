package dev.eciton.types.internal.modified;

import dev.eciton.api.Project;
import dev.eciton.types.internal.runs.TaskRuns;
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicBoolean;

/** Compares values with those in a cache, and saves the new ones: at once, or at the end of the task. */
final class ChangeLog {
    private final Project project;
    private final Cache cache;
    private final Comparator<Object> comparator;
    private final AtomicBoolean unsaved = new AtomicBoolean();

    ChangeLog(Project project, Cache cache, Comparator<Object> comparator) {
        this.project = project;
        this.cache = cache;
        this.comparator = comparator;
    }

    boolean differs(String key, String value) {
        return comparator.compare(String.valueOf(cache.get(key)), value) != 0;
    }

    void remember(String key, String value, boolean delay) {
        cache.put(key, value);
        if (!delay) {
            cache.save();
        } else if (!unsaved.getAndSet(true)) {
            TaskRuns.atEnd(project, this::flush);
        }
    }

    private void flush() {
        if (unsaved.getAndSet(false)) {

            cache.save();
        }
    }
}
