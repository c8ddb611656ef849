package dev.eciton.loggers;

import dev.eciton.api.BuildException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides how much of a failure a user sees. */
final class FailureText {
    private static final int MOST_CAUSES = 20;
    private static final int MOST_TRACE_LINES = 40;

    private FailureText() {}

    static String describe(Throwable failure, boolean verbose) {
        if (!(failure instanceof BuildException known)) {
            return verbose ? trace(failure) : shortTrace(failure);
        }
        String report = known.getReport();
        if (verbose) {
            return report
                    + trace(failure)
                            .substring(failure.toString().stripTrailing().length());
        }
        Throwable bug = unexplainedCause(known);
        return bug == null ? report : report + System.lineSeparator() + "Caused by: " + shortTrace(bug);
    }

    static String trace(Throwable failure) {
        StringWriter text = new StringWriter();
        failure.printStackTrace(new PrintWriter(text));
        return text.toString().stripTrailing();
    }

    private static String shortTrace(Throwable failure) {
        return trace(failure).lines().limit(MOST_TRACE_LINES).collect(Collectors.joining(System.lineSeparator()));
    }

    /** The unchecked cause that no one put into a user's words: the message can do no better than name its class. */
    private static @Nullable Throwable unexplainedCause(BuildException failure) {
        Throwable cause = failure.getCause();
        for (int depth = 0; cause instanceof BuildException && depth < MOST_CAUSES; depth++) {
            cause = cause.getCause();
        }
        boolean unchecked = cause instanceof RuntimeException || cause instanceof Error;
        if (cause == null || !unchecked || comesFromInput(cause)) {
            return null;
        }
        return String.valueOf(failure.getMessage()).contains(cause.getClass().getSimpleName()) ? cause : null;
    }

    private static boolean comesFromInput(Throwable cause) {
        return cause instanceof BuildException
                || cause instanceof UncheckedIOException
                || cause instanceof IllegalArgumentException
                || cause instanceof SecurityException
                || cause instanceof VirtualMachineError
                || cause instanceof NoClassDefFoundError;
    }
}
