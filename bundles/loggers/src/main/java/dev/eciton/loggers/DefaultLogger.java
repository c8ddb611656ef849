package dev.eciton.loggers;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildLogger;
import dev.eciton.api.Project;
import dev.eciton.api.Target;
import dev.eciton.api.Task;
import java.io.PrintStream;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Writes Ant's console format. Subclasses choose what is left out and how it is dressed. */
class DefaultLogger implements BuildLogger {
    static final String NEWLINE = System.lineSeparator();
    private static final int LABEL_WIDTH = 12;

    /** What a piece of output is, for a subclass that colours it. */
    enum Style {
        TARGET,
        LABEL,
        PLAIN,
        DETAIL,
        ERROR,
        SUCCESS,
        FAILURE
    }

    private volatile @Nullable PrintStream output;
    private volatile @Nullable PrintStream error;
    private volatile int level = Project.MSG_ERR;
    private volatile boolean emacsMode;
    private volatile long started = System.nanoTime();

    @Override
    public void setMessageOutputLevel(int level) {
        this.level = level;
    }

    @Override
    public int getMessageOutputLevel() {
        return level;
    }

    @Override
    public void setOutputPrintStream(PrintStream output) {
        this.output = output;
    }

    @Override
    public void setErrorPrintStream(PrintStream error) {
        this.error = error;
    }

    @Override
    public void setEmacsMode(boolean emacsMode) {
        this.emacsMode = emacsMode;
    }

    @Override
    public void buildStarted(BuildEvent event) {
        started = event.getNanoTime();
    }

    @Override
    public void buildFinished(BuildEvent event) {
        Throwable failure = event.getException();
        StringBuilder text = new StringBuilder(NEWLINE);
        if (failure == null) {
            text.append(dress(verdict("BUILD SUCCESSFUL"), Style.SUCCESS)).append(NEWLINE);
        } else {
            text.append(dress(verdict("BUILD FAILED"), Style.FAILURE)).append(NEWLINE);
            text.append(FailureText.describe(failure, shows(Project.MSG_VERBOSE)))
                    .append(NEWLINE)
                    .append(NEWLINE);
        }
        text.append("Total time: ")
                .append(Elapsed.inWords(event.getNanoTime() - started))
                .append(NEWLINE);
        print(text.toString(), failure != null);
    }

    @Override
    public void targetStarted(BuildEvent event) {
        Target target = event.getTarget();
        if (target != null) {
            printBanner(target.getName());
        }
    }

    @Override
    public void messageLogged(BuildEvent event) {
        int priority = event.getPriority();
        if (!shows(priority)) {
            return;
        }
        Style style =
                priority == Project.MSG_ERR ? Style.ERROR : priority > Project.MSG_INFO ? Style.DETAIL : Style.PLAIN;
        String message = String.valueOf(event.getMessage());
        Task task = event.getTask();
        StringBuilder text = new StringBuilder();
        if (task == null || emacsMode) {
            text.append(dress(message, style)).append(NEWLINE);
        } else {
            String label = dress(label(task.getTaskName()), Style.LABEL);
            Iterator<String> lines = message.lines().iterator();
            do {
                text.append(label)
                        .append(dress(lines.hasNext() ? lines.next() : "", style))
                        .append(NEWLINE);
            } while (lines.hasNext());
        }
        Throwable problem = event.getException();
        if (problem != null && shows(Project.MSG_DEBUG)) {
            text.append(FailureText.trace(problem)).append(NEWLINE);
        }
        print(text.toString(), priority == Project.MSG_ERR);
    }

    final boolean shows(int priority) {
        return priority <= level;
    }

    final void printBanner(String target) {
        if (shows(Project.MSG_INFO) && !target.isEmpty()) {
            print(NEWLINE + dress(target + ":", Style.TARGET) + NEWLINE, false);
        }
    }

    String verdict(String words) {
        return words;
    }

    String dress(String text, Style style) {
        return text;
    }

    /** Writes whole lines in one piece, so that those of different threads do not mix. */
    void print(String lines, boolean isError) {
        PrintStream stream = isError ? error : output;
        if (stream != null) {
            stream.print(lines);
            stream.flush();
        }
    }

    private static String label(String taskName) {
        String label = "[" + taskName + "] ";
        return " ".repeat(Math.max(0, LABEL_WIDTH - label.length())) + label;
    }
}
