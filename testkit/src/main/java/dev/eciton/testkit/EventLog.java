package dev.eciton.testkit;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.SubBuildListener;
import dev.eciton.api.Target;
import dev.eciton.api.Task;
import dev.eciton.testkit.Event.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Keeps every event of a build. Thread-safe. */
final class EventLog implements SubBuildListener {
    private final List<Event> events = new ArrayList<>();

    synchronized List<Event> events() {
        return List.copyOf(events);
    }

    @Override
    public void buildStarted(BuildEvent event) {
        add(Kind.BUILD_STARTED, event);
    }

    @Override
    public void buildFinished(BuildEvent event) {
        add(Kind.BUILD_FINISHED, event);
    }

    @Override
    public void subBuildStarted(BuildEvent event) {
        add(Kind.SUB_BUILD_STARTED, event);
    }

    @Override
    public void subBuildFinished(BuildEvent event) {
        add(Kind.SUB_BUILD_FINISHED, event);
    }

    @Override
    public void targetStarted(BuildEvent event) {
        add(Kind.TARGET_STARTED, event);
    }

    @Override
    public void targetFinished(BuildEvent event) {
        add(Kind.TARGET_FINISHED, event);
    }

    @Override
    public void taskStarted(BuildEvent event) {
        add(Kind.TASK_STARTED, event);
    }

    @Override
    public void taskFinished(BuildEvent event) {
        add(Kind.TASK_FINISHED, event);
    }

    @Override
    public void messageLogged(BuildEvent event) {
        add(Kind.MESSAGE, event);
    }

    private synchronized void add(Kind kind, BuildEvent event) {
        Target target = event.getTarget();
        Task task = event.getTask();
        events.add(new Event(
                kind,
                target == null ? "" : target.getName(),
                task == null ? "" : task.getTaskName(),
                Objects.requireNonNullElse(event.getMessage(), ""),
                event.getPriority(),
                Optional.ofNullable(event.getException())));
    }
}
