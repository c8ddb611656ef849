package dev.eciton.ant.bridge.internal.project;

import dev.eciton.ant.bridge.internal.convert.Adapter;
import dev.eciton.ant.bridge.internal.convert.Exceptions;
import dev.eciton.api.BuildLogger;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.apache.tools.ant.AntClassLoader;
import org.apache.tools.ant.BuildListener;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.UnknownElement;
import org.jspecify.annotations.Nullable;

/** Sends what Ant's tasks log and do to the engine's listeners, and keeps Ant's listeners among those. Thread-safe. */
final class SharedEvents {
    private final SharedProject project;
    private final Map<dev.eciton.api.Task, Task> views = Collections.synchronizedMap(new WeakHashMap<>());
    private final Map<Task, Consumer<@Nullable Throwable>> begun = Collections.synchronizedMap(new IdentityHashMap<>());

    SharedEvents(SharedProject project) {
        this.project = project;
    }

    void add(BuildListener listener) {
        if (listener instanceof AntClassLoader loader) {
            project.build().closeLater(loader);
        }
        if (!listeners().contains(listener)) {
            project.eciton()
                    .addBuildListener(
                            listener instanceof Adapter view
                                    ? (dev.eciton.api.BuildListener) view.original()
                                    : AntListener.of(listener, project.stock()));
        }
    }

    void remove(BuildListener listener) {
        for (dev.eciton.api.BuildListener present : project.eciton().getBuildListeners()) {
            if (viewOf(present).equals(listener)) {
                project.eciton().removeBuildListener(present);
            }
        }
    }

    /** The logger comes first, where scripts look for it. */
    List<BuildListener> listeners() {
        return project.eciton().getBuildListeners().stream()
                .sorted(Comparator.comparing(listener -> !(listener instanceof BuildLogger)))
                .map(this::viewOf)
                .toList();
    }

    private BuildListener viewOf(dev.eciton.api.BuildListener listener) {
        return listener instanceof AntListener wrapper ? wrapper.original() : EcitonListener.of(listener, project);
    }

    /** The same Ant object for all events of a task. */
    Task viewOf(dev.eciton.api.Task task) {
        if (task instanceof AntTask bridged) {
            return bridged.subject();
        }
        Task view = views.get(task);
        if (view == null) {
            Task made = new NativeTaskView(task, project);
            view = Objects.requireNonNullElse(views.putIfAbsent(task, made), made);
        }
        return view;
    }

    /** The running task, where that is what Ant's task belongs to, so that listeners can pair its messages with it. */
    dev.eciton.api.Task taskFor(Task task) {
        dev.eciton.api.Task current = project.eciton().getCurrentTask();
        return current != null
                        && (task.getTaskName() == null || task.getTaskName().equals(current.getTaskName()))
                ? current
                : AntTask.of(task, project);
    }

    void log(@Nullable Task source, @Nullable String message, @Nullable Throwable problem, int level) {
        String text = String.valueOf(message);
        if (source == null) {
            project.eciton().log(text, Exceptions.anyForEciton(problem), level);
        } else {
            project.eciton().log(taskFor(source), text, Exceptions.anyForEciton(problem), level);
        }
    }

    /** An element that a container performs goes back to the engine, which sends its events itself. */
    void taskStarted(Task task) {
        if (!(task instanceof UnknownElement node && project.definitions().delegate(node))
                && !(task instanceof RunByEngine)) {
            begun.put(task, Exceptions.callEciton(() -> project.eciton().beginTask(AntTask.of(task, project))));
        }
    }

    void taskFinished(Task task, @Nullable Throwable failure) {
        Consumer<@Nullable Throwable> finish = begun.remove(task);
        if (finish != null) {
            finish.accept(Exceptions.anyForEciton(failure));
        }
    }
}
