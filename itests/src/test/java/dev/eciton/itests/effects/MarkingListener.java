package dev.eciton.itests.effects;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.Project;
import dev.eciton.api.Recorder;
import dev.eciton.api.Task;
import dev.eciton.api.engine.Effects;
import dev.eciton.api.engine.EffectsListener;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.Map;

/**
 * Runs inside the traced build. It marks each task's start and end with a system call, and writes down what the task
 * recorded: a line for each fact, with the task's number, the kind of fact and its URL-encoded value.
 */
public final class MarkingListener implements EffectsListener {
    static final String MARKS = "/eciton-marks/";
    static final String OUTPUT_VARIABLE = "RECORDED_EFFECTS";

    private final Map<Object, Integer> numbers = new IdentityHashMap<>();
    private final StringBuilder facts = new StringBuilder();
    private int count;

    /** A task that adds the listener to its project, since AntUnit keeps its tests from the build's listeners. */
    public static final class Join extends Task {
        @Override
        public void execute() {
            Project project = getProject();
            MarkingListener listener = project.getBuild().getState(MarkingListener.class, MarkingListener::new);
            if (!project.getBuildListeners().contains(listener)) {
                project.addBuildListener(listener);
            }
        }
    }

    @Override
    public void buildStarted(BuildEvent event) {
        event.getProject().getBuild().getState(MarkingListener.class, () -> this);
    }

    @Override
    public synchronized void taskStarted(BuildEvent event) {
        numbers.put(event.getTask(), ++count);
        mark("start/" + count);
    }

    @Override
    public synchronized void taskRecorded(BuildEvent event, Effects effects) {
        Integer number = numbers.remove(event.getTask());
        if (number == null) {
            // It is the task that has added this listener.
            return;
        }
        fact(
                number,
                "TASK",
                event.getTask().getLocation() + "<" + event.getTask().getTaskName() + ">");
        effects.gaps().forEach(gap -> fact(number, "GAP", gap));
        for (Recorder.Access access : Recorder.Access.values()) {
            effects.files(access).forEach(file -> fact(number, access.name(), file.toString()));
        }
        // Asking for the files may list a class path.
        mark("end/" + number);
    }

    /** A task that another has made in code has no record, and works for its maker. */
    @Override
    public synchronized void taskFinished(BuildEvent event) {
        Integer number = numbers.remove(event.getTask());
        if (number != null) {
            mark("end/" + number);
        }
    }

    @Override
    public synchronized void buildFinished(BuildEvent event) {
        try {
            Files.writeString(Path.of(System.getenv(OUTPUT_VARIABLE)), facts);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void fact(int number, String kind, String value) {
        facts.append(number + " " + kind + " " + java.net.URLEncoder.encode(value, StandardCharsets.UTF_8) + "\n");
    }

    private static void mark(String name) {
        if (new File(MARKS + name).exists()) {
            throw new IllegalStateException(MARKS + " must not exist");
        }
    }
}
