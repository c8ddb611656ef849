package dev.eciton.ant.bridge.internal;

import dev.eciton.ant.bridge.internal.convert.Failures;
import java.io.PrintStream;
import org.apache.tools.ant.BuildEvent;
import org.apache.tools.ant.BuildListener;
import org.apache.tools.ant.BuildLogger;
import org.jspecify.annotations.Nullable;

/**
 * A listener of Eciton's as Ant code sees it, to copy it to a project of its own or to change a logger's level. It
 * passes on the messages of such a project. Targets and tasks are the engine's to announce.
 */
class EcitonListener implements BuildListener {
    private final dev.eciton.api.BuildListener original;
    private final SharedProject project;

    private EcitonListener(dev.eciton.api.BuildListener original, SharedProject project) {
        this.original = original;
        this.project = project;
    }

    static EcitonListener of(dev.eciton.api.BuildListener listener, SharedProject project) {
        return listener instanceof dev.eciton.api.BuildLogger logger
                ? new Logger(logger, project)
                : new EcitonListener(listener, project);
    }

    final dev.eciton.api.BuildListener original() {
        return original;
    }

    @Override
    public final void messageLogged(BuildEvent event) {
        dev.eciton.api.Task task =
                event.getTask() == null ? null : project.events().taskFor(event.getTask());
        original.messageLogged(new dev.eciton.api.BuildEvent(
                project.eciton(),
                task == null ? null : task.getOwningTarget(),
                task,
                String.valueOf(event.getMessage()),
                event.getPriority(),
                Failures.anyForEciton(event.getException())));
    }

    @Override
    public final void buildStarted(BuildEvent event) {}

    @Override
    public final void buildFinished(BuildEvent event) {}

    @Override
    public final void targetStarted(BuildEvent event) {}

    @Override
    public final void targetFinished(BuildEvent event) {}

    @Override
    public final void taskStarted(BuildEvent event) {}

    @Override
    public final void taskFinished(BuildEvent event) {}

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof EcitonListener that && original == that.original;
    }

    @Override
    public final int hashCode() {
        return System.identityHashCode(original);
    }

    private static final class Logger extends EcitonListener implements BuildLogger {
        private final dev.eciton.api.BuildLogger logger;

        Logger(dev.eciton.api.BuildLogger logger, SharedProject project) {
            super(logger, project);
            this.logger = logger;
        }

        @Override
        public void setMessageOutputLevel(int level) {
            logger.setMessageOutputLevel(level);
        }

        @Override
        public void setOutputPrintStream(PrintStream output) {
            logger.setOutputPrintStream(output);
        }

        @Override
        public void setErrorPrintStream(PrintStream error) {
            logger.setErrorPrintStream(error);
        }

        @Override
        public void setEmacsMode(boolean emacsMode) {
            logger.setEmacsMode(emacsMode);
        }
    }
}
