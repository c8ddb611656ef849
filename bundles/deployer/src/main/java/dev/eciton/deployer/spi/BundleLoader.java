package dev.eciton.deployer.spi;

import java.security.ProtectionDomain;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleReference;

/**
 * The class loader of a generated bundle. Its class is whichever the bundle's code expects of a loader, so it leaves
 * every search to its {@link BundleClasses}, and opens to them what {@link ClassLoader} keeps protected.
 */
@ProviderType
public interface BundleLoader extends BundleReference {
    BundleClasses classes();

    @Override
    default Bundle getBundle() {
        return classes().getBundle();
    }

    /** What is held while a class is defined. */
    Object lockFor(String name);

    @Nullable
    Class<?> loaded(String name);

    Class<?> define(String name, byte[] classFile, ProtectionDomain domain);

    /**
     * Defines a package.
     *
     * @param attributes the title, version and vendor of its specification, then those of its implementation
     * @throws IllegalArgumentException if it is defined already
     */
    void describePackage(String name, @Nullable String[] attributes);
}
