package dev.eciton.deployer.internal.space;

import dev.eciton.deployer.spi.AntLoaders;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** Finds what stands in a build for the classes of Eciton's own bundles: the API's jars, and Ant's loaders and jars. */
public final class FrameworkFiles {
    private FrameworkFiles() {}

    /** The service of a bridge, if it is active. It is got in the bridge's own name, and so released when that stops. */
    public static @Nullable AntLoaders antLoaders(Bundle bridge) {
        BundleContext context = bridge.getBundleContext();
        ServiceReference<AntLoaders> reference = context == null ? null : context.getServiceReference(AntLoaders.class);
        return context == null || reference == null ? null : context.getService(reference);
    }

    /** The first of some jars and folders that has a resource. */
    public static Optional<Path> holder(List<Path> classPath, String name) {
        return classPath.stream().filter(entry -> holds(entry.toFile(), name)).findFirst();
    }

    private static boolean holds(File entry, String name) {
        if (entry.isDirectory()) {
            return new File(entry, name).exists();
        }
        try (ZipFile zip = new ZipFile(entry)) {
            return zip.getEntry(name) != null;
        } catch (IOException gone) {
            return false;
        }
    }

    /** The {@code file:} or {@code jar:} URL of a resource in the first of some jars and folders that has it. */
    public static Optional<URL> urlIn(List<Path> classPath, String name) {
        return holder(classPath, name)
                .flatMap(entry -> entry.toFile().isDirectory()
                        ? new FolderSource(entry).find(name, true)
                        : JarUrls.of(entry, () -> entry, name));
    }
}
