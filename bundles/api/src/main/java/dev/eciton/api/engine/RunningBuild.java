package dev.eciton.api.engine;

import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.osgi.annotation.versioning.ProviderType;

/** A build that has been started. Thread-safe. */
@ProviderType
public interface RunningBuild {
    long id();

    BuildRequest request();

    Instant started();

    /** The name of the target that started last, if any has. */
    Optional<String> currentTarget();

    /** Asks the build to stop, and returns at once. A task that will not stop is left behind after a grace period. */
    void cancel();

    /** Waits for the result. If the caller is interrupted, it cancels the build, waits, and stays interrupted. */
    BuildResult await();

    /** Completes, always normally, when the build has finished and released what it used. */
    CompletableFuture<BuildResult> result();
}
