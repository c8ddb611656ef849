package dev.eciton.api.deploy;

import dev.eciton.api.BuildException;
import dev.eciton.api.engine.BuildRequest;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The service that turns jars and class paths into bundles, and keeps them while builds use them. Thread-safe. */
@ProviderType
public interface Deployer {
    /**
     * Brings the framework up to date with the deploy folders, and leases their libraries to one build. When it
     * returns, their services are registered.
     */
    Lease lease(BuildRequest request);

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
     * Removes a library from the user's deploy folder, by its file name or symbolic name.
     *
     * @throws BuildException if there is none
     */
    void undeploy(String name);
}
