package dev.eciton.api.engine;

import dev.eciton.api.BuildException;
import dev.eciton.api.ExitStatusException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/**
 * How a build ended.
 *
 * @param failure why it failed, or nothing if it succeeded
 * @param properties the first project's properties at the end
 * @param leftThreads whether threads of the build still run, so that a resident JVM does well to retire
 */
public record BuildResult(
        Optional<BuildException> failure,
        boolean cancelled,
        Duration duration,
        Map<String, String> properties,
        boolean leftThreads) {
    public BuildResult {
        properties = Map.copyOf(properties);
    }

    public boolean succeeded() {
        return failure.isEmpty();
    }

    /** Ant's exit code: 0, the status of an {@link ExitStatusException}, or else 1. */
    public int exitCode() {
        return failure.map(e -> e instanceof ExitStatusException exit ? exit.getStatus() : 1)
                .orElse(0);
    }
}
