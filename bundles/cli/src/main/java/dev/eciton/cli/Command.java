package dev.eciton.cli;

import dev.eciton.api.engine.BuildRequest;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** A parsed command line, as an {@link Extension} gets it. */
@ProviderType
public interface Command {
    Invocation invocation();

    /** The value of an extension's flag: nothing if it was not given, and the empty string if it takes no value. */
    Optional<String> value(String flag);

    /** The request that the arguments stand for, with no logger yet. Its build file may not exist. */
    BuildRequest request();

    /**
     * Does what the command line would do without this extension: the next extension, {@code -p}, {@code --check} or
     * a build with the user's logger and listeners. It can be called many times, and reports its own failures.
     *
     * @return the exit code
     */
    int proceed(BuildRequest request);
}
