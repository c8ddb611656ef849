package dev.eciton.cli;

import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * All that a process would be given. The streams are never closed.
 *
 * @param terminal whether both {@code out} and {@code err} go to a terminal
 */
public record Invocation(
        List<String> arguments,
        Path workingDir,
        Map<String, String> environment,
        InputStream in,
        PrintStream out,
        PrintStream err,
        boolean terminal) {
    public Invocation {
        arguments = List.copyOf(arguments);
        workingDir = workingDir.toAbsolutePath().normalize();
        environment = Map.copyOf(environment);
    }
}
