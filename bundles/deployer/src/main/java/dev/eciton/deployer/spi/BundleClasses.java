package dev.eciton.deployer.spi;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;
import org.osgi.framework.BundleReference;

/** The classes and resources of a generated bundle: all that its {@link BundleLoader} answers with. Thread-safe. */
@ProviderType
public interface BundleClasses extends BundleReference {
    /** Searches all that the bundle sees. */
    Class<?> loadClass(String name) throws ClassNotFoundException;

    /** Searches the bundle's own class path. */
    Class<?> loadOwnClass(String name) throws ClassNotFoundException;

    /** The first of {@link #resources}, or null. */
    @Nullable
    URL resource(String name);

    /** The content of {@link #resource}, or null if there is none or it cannot be read. */
    default @Nullable InputStream open(String name) {
        URL url = resource(name);
        try {
            return url == null ? null : url.openStream();
        } catch (IOException e) {
            return null;
        }
    }

    List<URL> resources(String name);

    List<URL> ownResources(String name);

    /** The bundle's own jars and folders, each as a file that has the content which the bundle reads. */
    List<Path> classPath();

    /** As {@link #classPath}, with those of {@code -lib}, in the order of search. */
    List<Path> searchPath();

    /**
     * Adds a jar or folder at the end, unless the class path has it.
     *
     * @throws dev.eciton.api.BuildException if the bundle is a deployed library, which several builds share
     */
    void append(Path entry);

    /** Says whether the bundle's own class path is searched before {@code -lib}. */
    void setOwnFirst(boolean ownFirst);
}
