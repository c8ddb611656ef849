package dev.eciton.engine.internal.context;

import dev.eciton.api.Target;
import dev.eciton.api.Task;
import dev.eciton.api.library.Element;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** A task, target or sub-build between its started and finished events. */
public final class Activity {
    private final Owner owner;
    private final Phase phase;
    private final @Nullable Target target;
    private final @Nullable Task task;
    private final @Nullable Element element;
    private final ThreadPolicy threadPolicy;
    private final Thread thread = Thread.currentThread();
    private volatile @Nullable LinePrinter out;
    private volatile @Nullable LinePrinter err;
    volatile boolean startedThreads;

    /** Who sends an activity's events. */
    public interface Owner {
        /** Logs a line that was printed outside any task. */
        void printed(@Nullable Target target, String line, boolean error);

        void finish(Activity activity, @Nullable Throwable failure);
    }

    /** Which events it has. */
    public enum Phase {
        /** The whole build, whose events are sent apart, or work that sends none. */
        QUIET,
        SUB_BUILD,
        TARGET,
        TASK
    }

    /** What leaving a thread that is no daemon does to the build. */
    public enum ThreadPolicy {
        WARN,
        /** For plug-ins written for Ant, which exits at the end, so that many never shut their idle pools down. */
        FAIL_IF_BUSY,
        FAIL
    }

    public Activity(Owner owner, Phase phase, @Nullable Target target) {
        this.owner = owner;
        this.phase = phase;
        this.target = target;
        this.task = null;
        this.element = null;
        this.threadPolicy = ThreadPolicy.WARN;
    }

    public Activity(Owner owner, Phase phase, Task task, @Nullable Element element, ThreadPolicy threadPolicy) {
        this.owner = owner;
        this.phase = phase;
        this.target = task.getOwningTarget();
        this.task = task;
        this.element = element;
        this.threadPolicy = threadPolicy;
    }

    public Phase phase() {
        return phase;
    }

    public @Nullable Target target() {
        return target;
    }

    public @Nullable Task task() {
        return task;
    }

    /** The task's element, unless it was made in code. */
    public @Nullable Element element() {
        return element;
    }

    public Thread thread() {
        return thread;
    }

    public ThreadPolicy threadPolicy() {
        return threadPolicy;
    }

    /** Sends the finished event for a thread that never will. */
    public void giveUp(Throwable failure) {
        owner.finish(this, failure);
    }

    synchronized PrintStream stream(boolean error) {
        LinePrinter stream = error ? err : out;
        if (stream == null) {
            stream = new LinePrinter(line -> receive(line, error));
            if (error) {
                err = stream;
            } else {
                out = stream;
            }
        }
        return stream;
    }

    private void receive(String line, boolean error) {
        if (task != null) {
            task.receiveOutput(line, error);
        } else {
            owner.printed(target, line, error);
        }
    }

    /** Logs what was written after the last line break. */
    public void flush() {
        for (LinePrinter stream : new LinePrinter[] {out, err}) {
            if (stream != null) {
                stream.endLine();
            }
        }
    }
}
