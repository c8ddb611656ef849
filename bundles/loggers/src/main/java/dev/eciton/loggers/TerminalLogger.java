package dev.eciton.loggers;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildListener;
import dev.eciton.api.Target;
import dev.eciton.api.Task;
import java.io.PrintStream;
import java.util.List;

/** Ant's format in colour, above a live line with the current target, the targets done and the time elapsed. */
public final class TerminalLogger extends DefaultLogger {
    private final Progress progress;
    private final LiveLine liveLine;

    /** A logger for a build of the requested targets, or of the default target if there are none. */
    public TerminalLogger(PrintStream terminal, List<String> requestedTargets) {
        progress = new Progress(List.copyOf(requestedTargets));
        liveLine = new LiveLine(terminal, progress::describe);
    }

    /** A listener that moves the live line on. It stands apart because a logger hears parallel targets late. */
    public BuildListener progressListener() {
        return new BuildListener() {
            @Override
            public void taskStarted(BuildEvent event) {
                if (asksTheUser(event)) {
                    liveLine.pause();
                }
            }

            @Override
            public void taskFinished(BuildEvent event) {
                if (asksTheUser(event)) {
                    liveLine.resume();
                }
            }

            @Override
            public void targetStarted(BuildEvent event) {
                Target target = event.getTarget();
                if (target != null && !target.getName().isEmpty()) {
                    progress.targetStarted(target);
                }
            }

            @Override
            public void targetFinished(BuildEvent event) {
                Target target = event.getTarget();
                if (target != null) {
                    progress.targetFinished(target);
                }
            }
        };
    }

    @Override
    public void buildStarted(BuildEvent event) {
        super.buildStarted(event);
        liveLine.start();
    }

    @Override
    public void buildFinished(BuildEvent event) {
        liveLine.stop();
        super.buildFinished(event);
    }

    /** The live line would be drawn over what the user types. */
    private static boolean asksTheUser(BuildEvent event) {
        Task task = event.getTask();
        return task != null && task.getTaskName().equals("input");
    }

    @Override
    String dress(String text, Style style) {
        String code = switch (style) {
            case TARGET -> "1";
            case LABEL -> "36";
            case PLAIN -> "";
            case DETAIL -> "2";
            case ERROR -> "31";
            case SUCCESS -> "1;32";
            case FAILURE -> "1;31";
        };
        return code.isEmpty() ? text : "\033[" + code + "m" + text + "\033[0m";
    }

    @Override
    void print(String lines, boolean isError) {
        liveLine.pause();
        try {
            super.print(lines, isError);
        } finally {
            liveLine.resume();
        }
    }
}
