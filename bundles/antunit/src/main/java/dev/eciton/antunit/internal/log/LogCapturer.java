package dev.eciton.antunit.internal.log;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildListener;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import java.util.Collection;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Keeps the messages of a project and its sub-builds. Thread-safe. */
public final class LogCapturer implements BuildListener {
    private static final String ID = "ant.antunit.log";

    private final Collection<Message> messages = new ConcurrentLinkedQueue<>();

    /** Starts to keep a project's log, in place of any earlier one. */
    public void attachTo(Project project) {
        project.addBuildListener(this);
        project.addReference(ID, this);
    }

    /** What has been kept for a project, or nothing if its log is not captured. */
    public static Optional<String> textOf(Project project, int level, boolean mergeLines) {
        Object found = project.getReference(ID);
        return found instanceof LogCapturer log ? Optional.of(log.text(level, mergeLines)) : Optional.empty();
    }

    @Override
    public void messageLogged(BuildEvent event) {
        messages.add(new Message(event.getPriority(), String.valueOf(event.getMessage())));
    }

    /** The messages of a level and the more important ones, joined directly or each on its own line. */
    public String text(int level, boolean mergeLines) {
        StringBuilder text = new StringBuilder();
        for (Message message : messages) {
            if (message.priority() <= level) {
                text.append(message.text()).append(mergeLines ? "" : System.lineSeparator());
            }
        }
        return text.toString();
    }

    private record Message(int priority, String text) {}

    /** Lets a build use the log assertions outside a test. */
    @Doc("Captures the log from here on, for the log assertions.")
    public static final class Start extends Task {
        @Override
        public void execute() {
            new LogCapturer().attachTo(getProject());
        }
    }
}
