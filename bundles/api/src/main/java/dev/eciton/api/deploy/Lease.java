package dev.eciton.api.deploy;

import dev.eciton.api.Build;
import dev.eciton.api.ClassSpace;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** One build's hold on bundles. They stay installed, and their classes loadable, until it is closed. Thread-safe. */
@ProviderType
public interface Lease extends AutoCloseable {
    /** The deploy folders' libraries as they stood when the lease was taken, in the order of the folders. */
    List<DeployedLibrary> libraries();

    /** False for a bundle that the deployer manages and this lease does not hold, such as a replaced revision. */
    boolean sees(long bundleId);

    /** The classes of a leased library that is in service. */
    ClassSpace classSpace(DeployedLibrary library);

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
