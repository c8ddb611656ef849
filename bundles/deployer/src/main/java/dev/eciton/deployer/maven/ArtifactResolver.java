package dev.eciton.deployer.maven;

import dev.eciton.api.BuildException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The service that fetches an artifact and its dependencies into Maven's local repository. Thread-safe. */
public interface ArtifactResolver {
    /** The property that names the local repository, as in Maven. */
    String LOCAL_REPOSITORY = "maven.repo.local";

    /** The property that names a file to read in place of the user's {@code settings.xml}. */
    String SETTINGS = "eciton.maven.settings";

    /** The property that names Eciton's distribution, if there is one. */
    String DISTRIBUTION = "eciton.home";

    /** The property that forbids the network, if it is {@code true}. */
    String OFFLINE = "eciton.maven.offline";

    /**
     * Resolves an artifact. Interrupting the caller cancels it.
     *
     * @param properties as Maven has them: the system's and the user's, and each variable as {@code env.NAME}
     * @param progress gets lines for the user, on the calling thread
     * @throws BuildException if something is missing or damaged
     */
    Resolution resolve(Coordinates coordinates, Map<String, String> properties, Consumer<String> progress);

    /**
     * What an artifact needs to run.
     *
     * @param jars its own, and then its dependencies' in Maven's order
     * @param inputs the other files that decided it, which need not exist
     * @param lasting whether it holds while all these files stay as they are; not so with a snapshot or a range
     */
    record Resolution(List<Path> jars, List<Path> inputs, boolean lasting) {}
}
