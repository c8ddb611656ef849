package dev.eciton.engine.internal.context;

import dev.eciton.api.Project;
import dev.eciton.api.Target;
import dev.eciton.api.Task;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** A task, target or sub-build between its started and finished events. */
public final class Activity {
    private final Events events;
    private final Events.Phase phase;
    private final @Nullable Target target;
    private final @Nullable Task task;
    private final Leaving leaving;
    private final Thread thread = Thread.currentThread();
    private @Nullable LineStream out;
    private @Nullable LineStream err;
    volatile boolean startedThreads;

    /** What leaving a thread that is no daemon does to the build. */
    public enum Leaving {
        WARNS,
        /** For plug-ins written for Ant, which exits at the end, so that many never shut their idle pools down. */
        FAILS_IF_BUSY,
        FAILS
    }

    Activity(Events events, Events.Phase phase, @Nullable Target target, @Nullable Task task, Leaving leaving) {
        this.events = events;
        this.phase = phase;
        this.target = target;
        this.task = task;
        this.leaving = leaving;
    }

    Events.Phase phase() {
        return phase;
    }

    public @Nullable Target target() {
        return target;
    }

    public @Nullable Task task() {
        return task;
    }

    public Thread thread() {
        return thread;
    }

    public Leaving leaving() {
        return leaving;
    }

    /** Sends the finished event for a thread that never will. */
    public void giveUp(Throwable failure) {
        events.finish(this, failure);
    }

    synchronized PrintStream stream(boolean error) {
        LineStream stream = error ? err : out;
        if (stream == null) {
            stream = new LineStream(line -> receive(line, error));
            if (error) {
                err = stream;
            } else {
                out = stream;
            }
        }
        return stream.printer();
    }

    private void receive(String line, boolean error) {
        if (task != null) {
            task.receiveOutput(line, error);
        } else {
            events.message(target, null, line, null, error ? Project.MSG_WARN : Project.MSG_INFO);
        }
    }

    /** Logs what was written after the last line break. */
    void flush() {
        LineStream[] streams;
        synchronized (this) {
            if (out == null && err == null) {
                return;
            }
            streams = new LineStream[] {out, err};
        }
        for (LineStream stream : streams) {
            if (stream != null) {
                stream.endLine();
            }
        }
    }
}
