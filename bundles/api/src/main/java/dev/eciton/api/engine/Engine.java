package dev.eciton.api.engine;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import java.util.List;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;

/** The service that runs builds, any number at once. Thread-safe. */
@ProviderType
public interface Engine {
    /** Starts a build on a thread of its own. */
    RunningBuild start(BuildRequest request);

    /** Runs a build to its end. Interrupting the caller cancels it. */
    default BuildResult run(BuildRequest request) {
        return start(request).await();
    }

    /** The builds that have not finished, oldest first. */
    List<RunningBuild> builds();

    /**
     * Lends out the empty project that a request would start with, to look at definitions or to
     * {@linkplain Project#load load} a file and look at its targets. Sends no build started or finished.
     *
     * @throws BuildException if the inspection fails
     */
    <T> T inspect(BuildRequest request, Function<Project, T> inspection);

    /** Reads the request's build file and its imports, runs no task, and reports what is wrong with them. */
    List<Finding> check(BuildRequest request);
}
