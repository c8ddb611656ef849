package dev.eciton.api.deploy;

import dev.eciton.api.Build;
import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/** One build's hold on bundles. They stay installed, and their classes loadable, until it is closed. Thread-safe. */
@ProviderType
public interface Lease extends AutoCloseable {
    /** The deploy folders' libraries as they stood when the lease was taken, in the order of the folders. */
    List<DeployedLibrary> libraries();

    /** False for a bundle that the deployer manages and this lease does not hold, such as a replaced revision. */
    boolean sees(long bundleId);

    /** Whether it sees a bundle and no better version of it. Only such a bundle's listeners hear the build. */
    default boolean prefers(long bundleId) {
        return sees(bundleId);
    }

    /**
     * Puts a Maven artifact and its dependencies into service for this lease alone. From then on it {@link #sees} the
     * library's bundle, though {@link #libraries} does not list it. The same coordinates give the same library.
     *
     * @param progress gets lines about what is fetched
     * @throws BuildException if it cannot be resolved or put into service
     */
    DeployedLibrary use(String coordinates, Consumer<String> progress);

    /** The classes of a leased library that is in service. */
    ClassSpace classSpace(DeployedLibrary library);

    /** Those that a build may name by itself: all, but for the dependencies of a Maven artifact. */
    default ClassSpace publicClassSpace(DeployedLibrary library) {
        return classSpace(library);
    }

    /**
     * See {@link Build#getClassSpace(List)}. Entries that do not exist are passed over. The bundle searches the JDK,
     * Eciton's and Ant's API, the request's {@code -lib}, and then its own class path.
     */
    ClassSpace classSpace(List<Path> classPath);

    /** See {@link Build#openIsolatedClassSpace}. Closing the lease closes it too. */
    ClassSpace openIsolatedClassSpace(List<Path> classPath);

    /** The jars on disk that hold {@code dev.eciton.api} and {@code dev.eciton.types}. */
    List<Path> apiClassPath();

    @Override
    void close();
}
