package dev.eciton.engine.internal.context;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildException;
import dev.eciton.api.BuildListener;
import dev.eciton.api.BuildLogger;
import dev.eciton.api.Project;
import dev.eciton.api.SubBuildListener;
import dev.eciton.api.Target;
import dev.eciton.api.Task;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One project's listeners, and the sending of events to them. Thread-safe. */
public final class Events {
    private final Project project;
    private final Strands strands;
    private final ListenerFaults faults;
    private final CopyOnWriteArrayList<BuildListener> listeners = new CopyOnWriteArrayList<>();

    enum Phase {
        /** The whole build, whose events are sent apart, or work that sends none. */
        QUIET,
        SUB_BUILD,
        TARGET,
        TASK
    }

    private enum Kind {
        BUILD_STARTED,
        BUILD_FINISHED,
        SUB_BUILD_STARTED,
        SUB_BUILD_FINISHED,
        TARGET_STARTED,
        TARGET_FINISHED,
        TASK_STARTED,
        TASK_FINISHED,
        MESSAGE
    }

    public Events(Project project, Strands strands, ListenerFaults faults) {
        this.project = project;
        this.strands = strands;
        this.faults = faults;
    }

    public synchronized void add(BuildListener listener) {
        for (BuildListener known : listeners) {
            if (known == listener) {
                return;
            }
        }
        listeners.add(listener);
    }

    public void remove(BuildListener listener) {
        listeners.remove(listener);
    }

    public List<BuildListener> listeners() {
        return List.copyOf(listeners);
    }

    public void message(
            @Nullable Target target,
            @Nullable Task task,
            @Nullable String text,
            @Nullable Throwable problem,
            int level) {
        if (strands.strand().listener == null) {
            String line = String.valueOf(text);
            String separator = System.lineSeparator();
            send(
                    Kind.MESSAGE,
                    new BuildEvent(
                            project,
                            target,
                            task,
                            line.endsWith(separator) ? line.substring(0, line.length() - separator.length()) : line,
                            level,
                            problem));
        }
    }

    public void buildStarted() {
        send(Kind.BUILD_STARTED, event(null, null, null));
    }

    /** Tells the loggers last, so that they report a listener that fails here. Gives the build's final failure. */
    public @Nullable BuildException buildFinished(@Nullable BuildException failure) {
        for (boolean loggers : new boolean[] {false, true}) {
            for (BuildListener listener : listeners) {
                if ((listener instanceof BuildLogger) == loggers) {
                    call(listener, Kind.BUILD_FINISHED, event(null, null, failure != null ? failure : faults.first()));
                }
            }
        }
        return failure != null ? failure : faults.first();
    }

    /** Runs work whose output belongs to the project. */
    public void inProject(Runnable work) {
        during(new Activity(this, Phase.QUIET, null, null, Activity.Leaving.WARNS), work);
    }

    public void inSubBuild(Runnable work) {
        during(new Activity(this, Phase.SUB_BUILD, null, null, Activity.Leaving.WARNS), work);
    }

    public void inTarget(Target target, Runnable work) {
        during(new Activity(this, Phase.TARGET, target, null, Activity.Leaving.WARNS), work);
    }

    /**
     * Runs a task's work, with its events if {@code announced}.
     *
     * @param leaving what a thread that it leaves behind does to the build
     */
    public void inTask(Task task, boolean announced, Activity.Leaving leaving, Runnable work) {
        during(new Activity(this, announced ? Phase.TASK : Phase.QUIET, task.getOwningTarget(), task, leaving), work);
    }

    /** Begins a task that the caller executes. The result ends it, with its failure or null. */
    public Consumer<@Nullable Throwable> begin(Task task) {
        Activity activity = new Activity(this, Phase.TASK, task.getOwningTarget(), task, Activity.Leaving.WARNS);
        strands.begin(activity);
        announce(activity, true, null);
        Runnable leave = strands.enter(strands.frame().in(activity));
        return failure -> {
            leave.run();
            try {
                activity.flush();
            } finally {
                finish(activity, failure);
            }
        };
    }

    private void during(Activity activity, Runnable work) {
        strands.begin(activity);
        Throwable failure = null;
        try {
            announce(activity, true, null);
            strands.run(strands.frame().in(activity), work);
        } catch (RuntimeException | Error e) {
            failure = e;
            throw e;
        } finally {
            try {
                activity.flush();
            } finally {
                finish(activity, failure);
            }
        }
    }

    void finish(Activity activity, @Nullable Throwable failure) {
        if (strands.end(activity)) {
            announce(activity, false, failure);
        }
    }

    private void announce(Activity activity, boolean started, @Nullable Throwable failure) {
        Phase phase = activity.phase();
        if (phase != Phase.QUIET) {
            Kind kind = phase == Phase.TASK
                    ? (started ? Kind.TASK_STARTED : Kind.TASK_FINISHED)
                    : phase == Phase.TARGET
                            ? (started ? Kind.TARGET_STARTED : Kind.TARGET_FINISHED)
                            : (started ? Kind.SUB_BUILD_STARTED : Kind.SUB_BUILD_FINISHED);
            send(kind, event(activity.target(), activity.task(), failure));
        }
    }

    private BuildEvent event(@Nullable Target target, @Nullable Task task, @Nullable Throwable failure) {
        return new BuildEvent(project, target, task, null, Project.MSG_VERBOSE, failure);
    }

    private void send(Kind kind, BuildEvent event) {
        OutputOrder.Group group = strands.frame().group;
        for (BuildListener listener : listeners) {
            if (group != null && listener instanceof BuildLogger) {
                group.deliver(() -> call(listener, kind, event));
            } else {
                call(listener, kind, event);
            }
        }
    }

    private void call(BuildListener listener, Kind kind, BuildEvent event) {
        if (!faults.hears(listener)) {
            return;
        }
        Strand strand = strands.strand();
        BuildListener outer = strand.listener;
        strand.listener = listener;
        try {
            dispatch(listener, kind, event);
        } catch (Throwable problem) {
            if (problem instanceof StackOverflowError overflow && !isOwnOverflow(overflow)) {
                throw overflow;
            }
            faults.failed(listener, problem);
        } finally {
            strand.listener = outer;
        }
    }

    /** A task that logs as it recurses can use up the stack inside an innocent listener. */
    private static boolean isOwnOverflow(StackOverflowError overflow) {
        return Arrays.stream(overflow.getStackTrace())
                .noneMatch(frame -> frame.getClassName().equals(Events.class.getName()));
    }

    private static void dispatch(BuildListener listener, Kind kind, BuildEvent event) {
        switch (kind) {
            case MESSAGE -> listener.messageLogged(event);
            case TASK_STARTED -> listener.taskStarted(event);
            case TASK_FINISHED -> listener.taskFinished(event);
            case TARGET_STARTED -> listener.targetStarted(event);
            case TARGET_FINISHED -> listener.targetFinished(event);
            case BUILD_STARTED -> listener.buildStarted(event);
            case BUILD_FINISHED -> listener.buildFinished(event);
            case SUB_BUILD_STARTED, SUB_BUILD_FINISHED -> {
                if (listener instanceof SubBuildListener sub) {
                    if (kind == Kind.SUB_BUILD_STARTED) {
                        sub.subBuildStarted(event);
                    } else {
                        sub.subBuildFinished(event);
                    }
                }
            }
        }
    }
}
