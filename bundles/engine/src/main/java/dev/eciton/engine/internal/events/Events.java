package dev.eciton.engine.internal.events;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildException;
import dev.eciton.api.BuildListener;
import dev.eciton.api.BuildLogger;
import dev.eciton.api.Project;
import dev.eciton.api.SubBuildListener;
import dev.eciton.api.Target;
import dev.eciton.api.Task;
import dev.eciton.api.engine.Effects;
import dev.eciton.api.engine.EffectsListener;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.context.Activity;
import dev.eciton.engine.internal.context.BuildThreads;
import dev.eciton.engine.internal.context.Frame;
import dev.eciton.engine.internal.context.OutputOrder;
import dev.eciton.engine.internal.context.ThreadState;
import dev.eciton.engine.internal.effects.TaskRecord;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One project's listeners, and the sending of events to them. Thread-safe. */
public final class Events implements Activity.Owner {
    private final Project project;
    private final BuildThreads threads;
    private final ListenerFaults faults;
    private final List<BuildListener> listeners = new CopyOnWriteArrayList<>();

    private enum Kind {
        BUILD_STARTED,
        BUILD_FINISHED,
        SUB_BUILD_STARTED,
        SUB_BUILD_FINISHED,
        TARGET_STARTED,
        TARGET_FINISHED,
        TASK_STARTED,
        TASK_FINISHED,
        MESSAGE,
        EFFECTS
    }

    public Events(Project project, BuildThreads threads, ListenerFaults faults) {
        this.project = project;
        this.threads = threads;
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
        for (BuildListener known : listeners) {
            if (listener.equals(known)) {
                listeners.removeIf(each -> each == known);
                return;
            }
        }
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
        if (threads.state().listener() == null) {
            String line = String.valueOf(text);
            String separator = System.lineSeparator();
            String message = line.endsWith(separator) ? line.substring(0, line.length() - separator.length()) : line;
            send(Kind.MESSAGE, new BuildEvent(project, target, task, message, level, problem), null);
        }
    }

    @Override
    public void printed(@Nullable Target target, String line, boolean error) {
        message(target, null, line, null, error ? Project.MSG_WARN : Project.MSG_INFO);
    }

    /** Tells those who listen for effects what a task has recorded. If nobody does, that is not even worked out. */
    public void taskRecorded(Task task, TaskRecord record, @Nullable Throwable failure) {
        if (hasEffectsListener()) {
            BuildEvent event = event(task.getOwningTarget(), task, failure);
            Effects effects = record.effects();
            send(Kind.EFFECTS, event, listener -> listener.taskRecorded(event, effects));
        }
    }

    public void rowReported(String table, List<String> columns, List<?> cells) {
        if (hasEffectsListener()) {
            List<String> names = List.copyOf(columns);
            List<?> row = List.copyOf(cells);
            send(Kind.EFFECTS, event(null, null, null), listener -> listener.rowReported(table, names, row));
        }
    }

    private boolean hasEffectsListener() {
        for (BuildListener listener : listeners) {
            if (listener instanceof EffectsListener) {
                return true;
            }
        }
        return false;
    }

    public void buildStarted() {
        send(Kind.BUILD_STARTED, event(null, null, null), null);
    }

    /** Tells the loggers last, so that they report a listener that fails here. Gives the build's final failure. */
    public @Nullable BuildException buildFinished(@Nullable BuildException failure) {
        for (boolean loggers : new boolean[] {false, true}) {
            for (BuildListener listener : listeners) {
                if ((listener instanceof BuildLogger) == loggers) {
                    BuildEvent event = event(null, null, failure != null ? failure : faults.first());
                    call(listener, Kind.BUILD_FINISHED, event, null);
                }
            }
        }
        return failure != null ? failure : faults.first();
    }

    /** Runs work whose output belongs to the project. */
    public void inProject(Runnable work) {
        during(new Activity(this, Activity.Phase.QUIET, null), work);
    }

    public void inSubBuild(Runnable work) {
        during(new Activity(this, Activity.Phase.SUB_BUILD, null), work);
    }

    public void inTarget(Target target, Runnable work) {
        during(new Activity(this, Activity.Phase.TARGET, target), work);
    }

    /** Runs a task's work, with its events if {@code announced}. */
    public void inTask(
            Task task, @Nullable Element element, boolean announced, Activity.ThreadPolicy policy, Runnable work) {
        during(new Activity(this, announced ? Activity.Phase.TASK : Activity.Phase.QUIET, task, element, policy), work);
    }

    /** Begins a task that the caller executes. The result ends it, with its failure or null. */
    public Consumer<@Nullable Throwable> begin(Task task) {
        Activity activity = new Activity(this, Activity.Phase.TASK, task, null, Activity.ThreadPolicy.WARN);
        threads.begin(activity);
        announce(activity, true, null);
        ThreadState state = threads.state();
        Frame before = threads.enter(threads.frame().in(activity));
        return failure -> {
            state.restore(before);
            end(activity, failure);
        };
    }

    private void during(Activity activity, Runnable work) {
        threads.begin(activity);
        Throwable failure = null;
        try {
            announce(activity, true, null);
            threads.run(threads.frame().in(activity), work);
        } catch (RuntimeException | Error e) {
            failure = e;
            throw e;
        } finally {
            end(activity, failure);
        }
    }

    private void end(Activity activity, @Nullable Throwable failure) {
        try {
            activity.flush();
        } finally {
            finish(activity, failure);
        }
    }

    @Override
    public void finish(Activity activity, @Nullable Throwable failure) {
        if (threads.end(activity)) {
            announce(activity, false, failure);
        }
    }

    private void announce(Activity activity, boolean started, @Nullable Throwable failure) {
        Activity.Phase phase = activity.phase();
        if (phase != Activity.Phase.QUIET) {
            Kind kind = phase == Activity.Phase.TASK
                    ? (started ? Kind.TASK_STARTED : Kind.TASK_FINISHED)
                    : phase == Activity.Phase.TARGET
                            ? (started ? Kind.TARGET_STARTED : Kind.TARGET_FINISHED)
                            : (started ? Kind.SUB_BUILD_STARTED : Kind.SUB_BUILD_FINISHED);
            send(kind, event(activity.target(), activity.task(), failure), null);
        }
    }

    private BuildEvent event(@Nullable Target target, @Nullable Task task, @Nullable Throwable failure) {
        return new BuildEvent(project, target, task, null, Project.MSG_VERBOSE, failure);
    }

    private void send(Kind kind, BuildEvent event, @Nullable Consumer<EffectsListener> effects) {
        OutputOrder.Group group = threads.frame().group();
        for (BuildListener listener : listeners) {
            if (group != null && listener instanceof BuildLogger) {
                group.deliver(() -> call(listener, kind, event, effects));
            } else {
                call(listener, kind, event, effects);
            }
        }
    }

    private void call(
            BuildListener listener, Kind kind, BuildEvent event, @Nullable Consumer<EffectsListener> effects) {
        if (!faults.hears(listener)) {
            return;
        }
        ThreadState state = threads.state();
        BuildListener outer = state.listener();
        state.setListener(listener);
        try {
            dispatch(listener, kind, event, effects);
        } catch (Throwable problem) {
            if (problem instanceof StackOverflowError overflow && !isOwnOverflow(overflow)) {
                throw overflow;
            }
            faults.failed(listener, problem);
        } finally {
            state.setListener(outer);
        }
    }

    /** A task that logs as it recurses can use up the stack inside an innocent listener. */
    private static boolean isOwnOverflow(StackOverflowError overflow) {
        return Arrays.stream(overflow.getStackTrace())
                .noneMatch(frame -> frame.getClassName().equals(Events.class.getName()));
    }

    private static void dispatch(
            BuildListener listener, Kind kind, BuildEvent event, @Nullable Consumer<EffectsListener> effects) {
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
            case EFFECTS -> {
                if (effects != null && listener instanceof EffectsListener interested) {
                    effects.accept(interested);
                }
            }
        }
    }
}
