package dev.eciton.engine.internal.effects;

import dev.eciton.api.Project;
import dev.eciton.api.Recorder.Access;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The effects of one run of a task, while it runs. Once it is closed, it holds no files and takes nothing. Thread-safe. */
public final class TaskRecord {
    private final Project project;
    private final @Nullable TaskRecord outer;
    private final @Nullable Consumer<TaskRecord> collector;
    private final long started = System.nanoTime();
    private final Set<String> opaqueParts = new CopyOnWriteArraySet<>();
    private final Uses uses = new Uses();
    private volatile boolean closed;
    private volatile boolean readsAllProperties;
    private volatile boolean explained;
    private volatile boolean container;
    private volatile boolean runsSubBuild;
    private boolean listsNames;

    /** The record of a task inside another's, or inside none. */
    public TaskRecord(Project project, @Nullable TaskRecord outer) {
        this(project, outer, outer == null ? null : outer.collector);
        if (outer != null) {
            outer.container = true;
            if (outer.project != project) {
                outer.runsSubBuild = true;
            }
        }
    }

    private TaskRecord(Project project, @Nullable TaskRecord outer, @Nullable Consumer<TaskRecord> collector) {
        this.project = project;
        this.outer = outer;
        this.collector = collector;
    }

    /** A record that goes to a collector just before it closes, as do all records inside it. */
    public static TaskRecord collected(Project project, Consumer<TaskRecord> collector) {
        return new TaskRecord(project, null, collector);
    }

    /** A record whose effects will be {@linkplain #passOn passed on} to the one around it. */
    public static TaskRecord partOf(Project project, @Nullable TaskRecord outer) {
        return new TaskRecord(project, outer, outer == null ? null : outer.collector);
    }

    synchronized void file(Access access, Path file) {
        if (!closed) {
            uses.file(file, Uses.bitOf(access));
        }
    }

    synchronized void tree(Path folder) {
        if (!closed) {
            uses.trees.add(folder);
        }
    }

    synchronized void search(Path folder, Predicate<Path> wanted) {
        if (!closed && collector != null) {
            uses.searches.add(new Search(folder.toAbsolutePath().normalize(), wanted));
        }
    }

    synchronized void variable(String name) {
        if (!closed) {
            uses.variables.add(name);
        }
    }

    synchronized void process(List<String> command) {
        if (!closed) {
            uses.processes.add(List.copyOf(command));
            uses.gaps.add(command.isEmpty() ? "starts a program" : "starts the program " + command.get(0));
        }
    }

    synchronized void gaps(Collection<String> reasons) {
        if (!closed) {
            uses.gaps.addAll(reasons);
        }
    }

    /** Notes a use of a property. A shared one is neither local nor the user's, so that other targets may set it. */
    synchronized void property(Project owner, String name, boolean set, boolean shared) {
        if (closed || (set && owner != project)) {
            return;
        }
        (set ? uses.propertiesSet : uses.propertiesRead).add(name);
        if (shared && owner == project && collector != null && (set ? isOutermost() : inheritsProperties())) {
            (set ? uses.namesSet : uses.namesRead).add("the property " + name);
        }
    }

    synchronized void allProperties(Project owner, Set<String> names, boolean withValues) {
        if (!closed && owner == project) {
            listsNames |= !withValues;
            readsAllProperties = true;
            uses.propertiesCopied.add(names.toArray(new String[0]));
        }
    }

    synchronized void reference(Project owner, String id, boolean set) {
        if (!closed && collector != null && owner.getParent() == null) {
            (set ? uses.namesSet : uses.namesRead).add("the reference " + id);
        }
    }

    private boolean isOutermost() {
        return project.getParent() == null;
    }

    /** Whether each sub-build between the first project and this task was given all of its caller's properties. */
    private boolean inheritsProperties() {
        for (TaskRecord inner = this; inner.outer != null; inner = inner.outer) {
            if (inner.outer.project != inner.project && !inner.outer.readsAllProperties) {
                return false;
            }
        }
        return true;
    }

    /** The gaps that come from what the task is made of. The references that it sets carry them to other tasks. */
    Set<String> opaqueParts() {
        return opaqueParts;
    }

    boolean isClosed() {
        return closed;
    }

    void markExplained() {
        explained = true;
    }

    /** Whether the task or a step has said why it did work, or none. */
    public boolean isExplained() {
        return explained;
    }

    /** Whether it has run other tasks. */
    public boolean isContainer() {
        return container;
    }

    /** When it began, on the clock of {@link System#nanoTime()}. */
    public long started() {
        return started;
    }

    public synchronized RecordedEffects effects() {
        Uses copy = new Uses();
        copy.gaps.addAll(opaqueParts);
        copy.addAll(uses);
        // A copy for a sub-build is no use of a property, since that build's tasks record their own.
        if (!runsSubBuild || listsNames || !copy.gaps.isEmpty()) {
            copy.addCopied(uses);
        }
        return new RecordedEffects(copy);
    }

    /** Adds its effects to those of the task around it. */
    public void passOn() {
        if (outer != null) {
            outer.absorb(effects().uses());
        }
    }

    private synchronized void absorb(Uses inner) {
        if (!closed) {
            uses.addAll(inner);
        }
    }

    public void close() {
        if (collector != null) {
            collector.accept(this);
        }
        synchronized (this) {
            closed = true;
            uses.release();
        }
    }
}
