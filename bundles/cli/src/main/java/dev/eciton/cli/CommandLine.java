package dev.eciton.cli;

import org.osgi.annotation.versioning.ProviderType;

/** The service that does what a command line asks. It runs any number of invocations at once. */
@ProviderType
public interface CommandLine {
    /**
     * Runs an invocation to its end, on the calling thread. Mistakes and failures go to the invocation's streams and
     * into the exit code. Interrupting the caller cancels it.
     */
    Exit run(Invocation invocation);
}
