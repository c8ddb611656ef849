package dev.eciton.ant.bridge.internal.project;

import dev.eciton.ant.bridge.internal.convert.Adapter;
import dev.eciton.api.BuildLogger;
import java.io.PrintStream;
import org.apache.tools.ant.BuildEvent;
import org.apache.tools.ant.DefaultLogger;
import org.jspecify.annotations.Nullable;

/** A logger of Eciton's as Ant code sees it. Such code looks for a {@link DefaultLogger}, to read or change its level. */
public final class EcitonLogger extends DefaultLogger implements Adapter {
    private final BuildLogger logger;
    private final EcitonListener listener;

    EcitonLogger(BuildLogger logger, EcitonListener listener) {
        this.logger = logger;
        this.listener = listener;
        super.setMessageOutputLevel(logger.getMessageOutputLevel()); // older code reads the field
    }

    @Override
    public Object original() {
        return logger;
    }

    @Override
    public int getMessageOutputLevel() {
        return logger.getMessageOutputLevel();
    }

    @Override
    public void setMessageOutputLevel(int level) {
        super.setMessageOutputLevel(level);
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
    public void setEmacsMode(boolean emacs) {
        logger.setEmacsMode(emacs);
    }

    @Override
    public void messageLogged(BuildEvent event) {
        listener.messageLogged(event);
    }

    @Override
    public void buildFinished(BuildEvent event) {}

    @Override
    public void targetStarted(BuildEvent event) {}

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EcitonLogger that && logger == that.logger;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(logger);
    }
}
