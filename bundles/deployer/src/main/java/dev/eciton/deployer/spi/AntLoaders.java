package dev.eciton.deployer.spi;

import org.osgi.annotation.versioning.ProviderType;

/** The bridge's service that makes class loaders. Thread-safe. */
@ProviderType
public interface AntLoaders {
    /** Ant's classes for libraries that outlive a build. */
    AntClasses shared();

    /** Ant's classes for one build, with optional tasks that link against its libraries. The caller closes them. */
    AntClasses open();

    /** The loader that stands for Ant's own in the build that the calling thread works for, or else the shared one. */
    ClassLoader current();

    /** An {@code AntClassLoader} that is a {@link BundleLoader}. */
    ClassLoader newLoader(BundleClasses classes, ClassLoader parent);
}
