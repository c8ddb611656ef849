package dev.eciton.engine.internal.effects;

import dev.eciton.api.Project;
import dev.eciton.api.Recorder;
import dev.eciton.api.engine.FileObserver;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Puts each effect in the record of the task that the calling thread works for, and tells the request's observer. */
public final class EffectRecorder implements Recorder {
    private final Context context;
    private final @Nullable FileObserver observer;
    private final boolean explaining;
    private final @Nullable TaskRecord origin;

    /** What the recorder needs of its build. */
    public interface Context {
        /** The record of the task that the calling thread works for. */
        @Nullable
        TaskRecord record();

        /** Logs a message as that task's. */
        void log(String message);

        void report(String table, List<String> columns, List<?> cells);
    }

    public EffectRecorder(Context context, @Nullable FileObserver observer, boolean explaining) {
        this(context, observer, explaining, null);
    }

    private EffectRecorder(
            Context context, @Nullable FileObserver observer, boolean explaining, @Nullable TaskRecord origin) {
        this.context = context;
        this.observer = observer;
        this.explaining = explaining;
        this.origin = origin;
    }

    /** A recorder that also works for the current task on the threads of a pool that an earlier task started. */
    public Recorder forCurrentTask() {
        return new EffectRecorder(context, observer, explaining, context.record());
    }

    private @Nullable TaskRecord record() {
        TaskRecord record = context.record();
        return record == null || record.isClosed() ? origin : record;
    }

    @Override
    public void file(Access access, Path file) {
        Path absolute = file.toAbsolutePath();
        TaskRecord record = record();
        if (record != null) {
            record.file(access, absolute);
        }
        if (observer != null) {
            observer.used(access, absolute);
        }
    }

    @Override
    public void searched(Path folder, Predicate<Path> wanted) {
        TaskRecord record = record();
        if (record != null) {
            record.search(folder, wanted);
        }
    }

    /** Notes that a file is read, or a folder and all below it. */
    public void treeRead(Path file) {
        Path absolute = file.toAbsolutePath();
        TaskRecord record = record();
        if (record != null) {
            if (absolute.toFile().isDirectory()) {
                record.tree(absolute);
            } else {
                record.file(Access.READ, absolute);
            }
        }
        if (observer != null) {
            observer.read(absolute);
        }
    }

    /** Notes that a file is changed, or anything below a folder. */
    public void treeWritten(Path file) {
        Path absolute = file.toAbsolutePath();
        TaskRecord record = record();
        if (record != null) {
            record.file(Access.WRITTEN, absolute);
            if (absolute.toFile().isDirectory()) {
                incomplete("does not say which files it writes in " + absolute);
            }
        }
        if (observer != null) {
            observer.written(absolute);
        }
    }

    /** Tells the observer of a file that an attribute names. That is no effect. */
    public void named(File file) {
        if (observer != null) {
            try {
                observer.named(file.toPath());
            } catch (InvalidPathException unwatchable) {
                // No file can have this name, so there is nothing to watch.
            }
        }
    }

    @Override
    public void variable(String name) {
        TaskRecord record = record();
        if (record != null) {
            record.variable(name);
        }
    }

    @Override
    public void process(List<String> command) {
        TaskRecord record = record();
        if (record != null) {
            record.process(command);
        }
    }

    @Override
    public void incomplete(String reason) {
        incomplete(List.of(reason));
    }

    public void incomplete(Collection<String> reasons) {
        TaskRecord record = record();
        if (record != null) {
            record.gaps(reasons);
        }
    }

    /** Notes gaps that come from what the task is made of. */
    public void opaqueParts(Collection<String> reasons) {
        TaskRecord record = reasons.isEmpty() ? null : record();
        if (record != null && !record.isClosed()) {
            record.opaqueParts().addAll(reasons);
        }
    }

    /** The gaps of the current task's parts, which grow as it is bound. Null outside any task. */
    public @Nullable Set<String> opaqueParts() {
        TaskRecord record = record();
        return record == null ? null : record.opaqueParts();
    }

    /** Notes a use of a property. A shared one is neither local nor the user's. */
    public void property(Project owner, String name, boolean set, boolean shared) {
        TaskRecord record = record();
        if (record != null) {
            record.property(owner, name, set, shared);
        }
    }

    public void allProperties(Project owner, Set<String> names, boolean withValues) {
        TaskRecord record = record();
        if (record != null) {
            record.allProperties(owner, names, withValues);
        }
    }

    public void reference(Project owner, String id, boolean set) {
        TaskRecord record = record();
        if (record != null) {
            record.reference(owner, id, set);
        }
    }

    @Override
    public boolean isExplaining() {
        return explaining;
    }

    @Override
    public void explain(String reason) {
        TaskRecord record = explaining ? record() : null;
        if (record != null) {
            record.markExplained();
            context.log("why: " + reason);
        }
    }

    @Override
    public void report(String table, List<String> columns, List<?> cells) {
        if (columns.size() != cells.size()) {
            throw new IllegalArgumentException("The row " + cells + " does not fit the columns " + columns);
        }
        context.report(table, columns, cells);
    }
}
