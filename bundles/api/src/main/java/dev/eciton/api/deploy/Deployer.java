package dev.eciton.api.deploy;

import dev.eciton.api.BuildException;
import dev.eciton.api.engine.BuildRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.osgi.annotation.versioning.ProviderType;

/** The service that turns jars and class paths into bundles, and keeps them while builds use them. Thread-safe. */
@ProviderType
public interface Deployer {
    /**
     * Brings the framework up to date with the deploy folders, and leases their libraries to one build. When it
     * returns, their services are registered.
     */
    Lease lease(BuildRequest request);

    /**
     * Prepares a lease that another thread is to take. Call it on the thread that starts the build: if that is a
     * library's, in the midst of being deployed, the lease has the libraries that run by then and waits for nothing.
     */
    default Supplier<Lease> reserve(BuildRequest request) {
        return () -> lease(request);
    }

    /** Brings the framework up to date, and lists what is in the deploy folders, in service or not. */
    List<DeployedLibrary> libraries();

    /** The deploy folders, the user's first. They need not exist. */
    List<Path> folders();

    /**
     * Copies a jar, or a folder of jars, into the user's deploy folder in one step.
     *
     * @throws BuildException if it cannot be put into service; the folder is then as it was
     */
    DeployedLibrary deploy(Path source);

    /**
     * Deploys a Maven artifact with its dependencies, which are private to it, in place of any other version that was
     * deployed this way.
     *
     * @param source {@code group:artifact:version}, and then a classifier if need be; or else the name of a jar or
     *     folder, from the request's working folder
     * @param request has the properties and the environment that Maven's settings are read with
     * @param progress gets lines about what is fetched
     * @throws BuildException if it cannot be resolved or put into service; the folder is then as it was
     */
    DeployedLibrary deploy(String source, BuildRequest request, Consumer<String> progress);

    /**
     * Deploys several such sources in one change, so that they may need each other. Gives a library for each.
     *
     * @throws BuildException if one cannot be resolved or put into service; the folder is then as it was
     */
    List<DeployedLibrary> deploy(List<String> sources, BuildRequest request, Consumer<String> progress);

    /**
     * Removes a library from the user's deploy folder, by its file name, symbolic name or {@code group:artifact}.
     *
     * @throws BuildException if there is none
     */
    void undeploy(String name);
}
