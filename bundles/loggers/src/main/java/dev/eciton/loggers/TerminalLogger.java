package dev.eciton.loggers;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildListener;
import dev.eciton.api.Target;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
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

    /** A view of the terminal's input that keeps the live line out of the way while the build waits for an answer. */
    public InputStream share(InputStream keyboard) {
        return new FilterInputStream(keyboard) {
            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                liveLine.pause();
                try {
                    return in.read(buffer, offset, length);
                } finally {
                    liveLine.resume();
                }
            }
        };
    }

    /** A listener that moves the live line on. It stands apart because a logger hears parallel targets late. */
    public BuildListener progressListener() {
        return new BuildListener() {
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
