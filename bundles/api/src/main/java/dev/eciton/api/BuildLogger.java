package dev.eciton.api;

import java.io.PrintStream;
import org.osgi.annotation.versioning.ConsumerType;

/** The listener that writes a build's log. When targets run in parallel, it hears each target's events together. */
@ConsumerType
public interface BuildLogger extends BuildListener {
    /** Sets the last level to show, from {@link Project#MSG_ERR} to {@link Project#MSG_DEBUG}. */
    void setMessageOutputLevel(int level);

    /** The last level that it shows. */
    default int getMessageOutputLevel() {
        return Project.MSG_INFO;
    }

    void setOutputPrintStream(PrintStream output);

    void setErrorPrintStream(PrintStream error);

    /** Asks for messages without the task's name before them. */
    void setEmacsMode(boolean emacsMode);
}
