package dev.eciton.deployer.spi;

import dev.eciton.api.ClassSpace;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** Ant's own classes and resources. Thread-safe. */
@ProviderType
public interface AntClasses extends AutoCloseable {
    /** The start of the names of Ant's packages. */
    String PACKAGES = "org.apache.tools.";

    /** The loader that stands for Ant's own. It also sees the JDK and what is {@linkplain #attach attached}. */
    ClassLoader loader();

    List<Path> jars();

    /** One of Ant's classes, or null if Ant has none of that name. */
    @Nullable
    Class<?> findOwnClass(String name);

    /** The resources of a name in Ant's jars. */
    List<URL> findOwnResources(String name);

    /** Puts a build's {@code -lib} beside Ant. */
    void attach(ClassSpace lib, BundleClasses classes);

    @Override
    void close();
}
