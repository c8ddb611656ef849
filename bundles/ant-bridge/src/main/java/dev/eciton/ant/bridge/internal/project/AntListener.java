package dev.eciton.ant.bridge.internal.project;

import dev.eciton.ant.bridge.internal.convert.Exceptions;
import dev.eciton.ant.bridge.internal.definition.StockDefinitions;
import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildLogger;
import dev.eciton.api.SubBuildListener;
import dev.eciton.api.Target;
import dev.eciton.api.Task;
import java.io.PrintStream;
import java.util.function.Consumer;
import org.apache.tools.ant.BuildListener;

/** A listener written for Ant, attached to the engine. */
public class AntListener implements SubBuildListener {
    private final BuildListener original;
    private final StockDefinitions stock;

    private AntListener(BuildListener original, StockDefinitions stock) {
        this.original = original;
        this.stock = stock;
    }

    public static AntListener of(BuildListener listener, StockDefinitions stock) {
        return listener instanceof org.apache.tools.ant.BuildLogger logger
                ? new Logger(logger, stock)
                : new AntListener(listener, stock);
    }

    public final BuildListener original() {
        return original;
    }

    @Override
    public final void buildStarted(BuildEvent event) {
        send(event, original::buildStarted);
    }

    @Override
    public final void buildFinished(BuildEvent event) {
        send(event, original::buildFinished);
    }

    @Override
    public final void subBuildStarted(BuildEvent event) {
        if (original instanceof org.apache.tools.ant.SubBuildListener listener) {
            send(event, listener::subBuildStarted);
        }
    }

    @Override
    public final void subBuildFinished(BuildEvent event) {
        if (original instanceof org.apache.tools.ant.SubBuildListener listener) {
            send(event, listener::subBuildFinished);
        }
    }

    @Override
    public final void targetStarted(BuildEvent event) {
        send(event, original::targetStarted);
    }

    @Override
    public final void targetFinished(BuildEvent event) {
        send(event, original::targetFinished);
    }

    @Override
    public final void taskStarted(BuildEvent event) {
        send(event, original::taskStarted);
    }

    @Override
    public final void taskFinished(BuildEvent event) {
        send(event, original::taskFinished);
    }

    @Override
    public final void messageLogged(BuildEvent event) {
        send(event, original::messageLogged);
    }

    private void send(BuildEvent event, Consumer<org.apache.tools.ant.BuildEvent> method) {
        SharedProject project = SharedProject.of(stock, event.getProject());
        Task task = event.getTask();
        Target target = event.getTarget();
        org.apache.tools.ant.BuildEvent converted;
        if (task != null) {
            converted = new org.apache.tools.ant.BuildEvent(project.events().viewOf(task));
        } else {
            converted = target == null
                    ? new org.apache.tools.ant.BuildEvent(project)
                    : new org.apache.tools.ant.BuildEvent(project.targets().of(target));
        }
        if (event.getMessage() != null) {
            converted.setMessage(event.getMessage(), event.getPriority());
        }
        converted.setException(Exceptions.anyForAnt(event.getException()));
        project.call(original.getClass(), () -> {
            method.accept(converted);
            return converted;
        });
    }

    @Override
    public final String toString() {
        return original.getClass().getName();
    }

    private static final class Logger extends AntListener implements BuildLogger {
        private final org.apache.tools.ant.BuildLogger logger;

        Logger(org.apache.tools.ant.BuildLogger logger, StockDefinitions stock) {
            super(logger, stock);
            this.logger = logger;
        }

        @Override
        public void setMessageOutputLevel(int level) {
            logger.setMessageOutputLevel(level);
        }

        @Override
        public int getMessageOutputLevel() {
            return logger.getMessageOutputLevel();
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
