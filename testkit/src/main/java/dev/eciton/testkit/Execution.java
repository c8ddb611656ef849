package dev.eciton.testkit;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.engine.BuildResult;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A finished build, with all its events. Immutable. A failed assertion throws an error that quotes the log. */
public final class Execution {
    private final BuildResult result;
    private final List<Event> events;

    Execution(BuildResult result, List<Event> events) {
        this.result = result;
        this.events = events;
    }

    public BuildResult result() {
        return result;
    }

    /** Every event, in order, with the messages of all levels. */
    public List<Event> events() {
        return events;
    }

    public List<Event> events(Event.Kind kind) {
        return events.stream().filter(event -> event.kind() == kind).toList();
    }

    /** The names of the tasks that started, in order. */
    public List<String> tasks() {
        return events(Event.Kind.TASK_STARTED).stream().map(Event::task).toList();
    }

    /** What a user would see of the tasks of one name: their errors, warnings and information. */
    public List<String> messagesOf(String task) {
        return visible()
                .filter(event -> event.task().equals(task))
                .map(Event::message)
                .toList();
    }

    /** A property's value at the end of the build. */
    public Optional<String> property(String name) {
        return Optional.ofNullable(result.properties().get(name));
    }

    public Execution assertSuccess() {
        if (!result.succeeded()) {
            BuildException failure = result.failure().orElseThrow();
            throw new AssertionError("The build failed: " + failure.getReport() + log(), failure);
        }
        return this;
    }

    /** Asserts that the build failed, with a message that contains a text. */
    public Execution assertFailure(String text) {
        BuildException failure = result.failure()
                .orElseThrow(
                        () -> new AssertionError("The build succeeded, but was to fail with \"" + text + "\"" + log()));
        if (!String.valueOf(failure.getMessage()).contains(text)) {
            throw new AssertionError(
                    "The build was to fail with \"" + text + "\", but failed with: " + failure.getReport() + log(),
                    failure);
        }
        return this;
    }

    private Stream<Event> visible() {
        return events(Event.Kind.MESSAGE).stream().filter(event -> event.level() <= Project.MSG_INFO);
    }

    private String log() {
        return visible()
                .map(event -> "\n  " + (event.task().isEmpty() ? "" : "[" + event.task() + "] ") + event.message())
                .collect(Collectors.joining());
    }
}
