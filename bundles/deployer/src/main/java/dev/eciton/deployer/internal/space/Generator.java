package dev.eciton.deployer.internal.space;

import dev.eciton.api.BuildException;
import dev.eciton.deployer.internal.framework.Installer;
import dev.eciton.deployer.internal.framework.Platform;
import dev.eciton.deployer.internal.store.Disk;
import dev.eciton.deployer.internal.store.JarStore;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;

/**
 * Makes bundles of class paths, and knows those that are installed. Each has a class loader of Eciton's own. The
 * framework takes that as the bundle's through OSGi Connect; one without a connector gets a bundle with no classes, which
 * the loader names as its own. Thread-safe.
 */
public final class Generator {
    private final Installer installer;
    private final Platform platform;
    private final JarStore store;
    private final Map<Long, GeneratedBundle> generated = new ConcurrentHashMap<>();
    private final Map<Long, BundleSpace> adopted = new ConcurrentHashMap<>();

    public Generator(Installer installer, Platform platform, JarStore store) {
        this.store = store;
        this.installer = installer;
        this.platform = platform;
    }

    /**
     * Installs and resolves a bundle. The caller removes it.
     *
     * @throws BuildException if that fails
     */
    public GeneratedBundle generate(Blueprint blueprint) {
        return new GeneratedBundle(blueprint, platform, () -> this).fill();
    }

    ClassPath capture(List<Path> entries) {
        return ClassPath.capture(entries, store);
    }

    Installation install(GeneratedBundle owner, Map<String, String> headers) {
        Path folder = null;
        Bundle bundle = null;
        try {
            folder = installer.newFolder();
            headers.putIfAbsent(Constants.BUNDLE_SYMBOLICNAME, "dev.eciton.classpath." + Disk.name(folder));
            bundle = install(folder, headers, owner.getClassLoader());
            if (!installer.resolve(List.of(bundle))) {
                // Only starting it says why.
                bundle.start(Bundle.START_TRANSIENT);
            }
            generated.put(bundle.getBundleId(), owner);
            return new Installation(bundle, folder);
        } catch (IOException | BundleException e) {
            if (bundle != null) {
                installer.remove(List.of(bundle));
            } else if (folder != null) {
                Disk.delete(folder);
            }
            throw new BuildException(
                    "Cannot make a bundle of " + headers.get(Constants.BUNDLE_NAME) + ": "
                            + (e instanceof IOException io ? Disk.describe(io) : e.getMessage()),
                    e);
        }
    }

    /** Karaf does not export the package of OSGi Connect. */
    private static boolean hasConnect() {
        return Generator.class.getResource("/org/osgi/framework/connect/ConnectModule.class") != null;
    }

    private Bundle install(Path folder, Map<String, String> headers, ClassLoader loader)
            throws IOException, BundleException {
        String location = Installer.connectLocation(folder);
        if (hasConnect()
                && new LoaderModule(headers, loader)
                        .offerAt(
                                location,
                                FrameworkUtil.getBundle(Generator.class).getBundleContext())) {
            return installer.install(folder, location);
        }
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.forEach(manifest.getMainAttributes()::putValue);
        Files.createDirectory(folder.resolve("META-INF"));
        try (OutputStream out = Files.newOutputStream(folder.resolve(JarFile.MANIFEST_NAME))) {
            manifest.write(out);
        }
        return installer.install(folder, folder);
    }

    /** Removes bundles, generated or not, in the order given. */
    public void remove(Collection<Bundle> bundles) {
        try {
            installer.remove(bundles);
        } finally {
            for (Bundle bundle : bundles) {
                adopted.remove(bundle.getBundleId());
                GeneratedBundle owner = generated.remove(bundle.getBundleId());
                if (owner != null) {
                    owner.release();
                }
            }
        }
    }

    /** Has a real bundle's classes treated like those of a class path, until it is removed. */
    public void adopt(BundleSpace space) {
        adopted.put(space.bundle().getBundleId(), space);
    }

    /** The space of a bundle that was adopted. */
    public Optional<BundleSpace> find(Bundle bundle) {
        return Optional.ofNullable(adopted.get(bundle.getBundleId()));
    }

    /** The spaces of all adopted bundles. */
    public Collection<BundleSpace> all() {
        return Collections.unmodifiableCollection(adopted.values());
    }

    /** A generated bundle in the framework, with the folder that holds its links to jars. */
    final class Installation {
        private final Bundle bundle;
        private final Path folder;

        private Installation(Bundle bundle, Path folder) {
            this.bundle = bundle;
            this.folder = folder;
        }

        Bundle bundle() {
            return bundle;
        }

        /** The source for the entry at a position of the class path. */
        Source open(ClassPath.Entry entry, int position) {
            if (entry.jar() == null) {
                return new FolderSource(entry.origin());
            }
            try {
                // Code that finds its jar on disk may go by its name.
                Path link = Files.createDirectories(folder.resolve(Integer.toString(position)))
                        .resolve(Disk.name(entry.origin()));
                return new JarSource(entry.jar().linkedAt(link), true);
            } catch (IOException e) {
                throw new BuildException("Cannot make a bundle of " + entry.origin() + ": " + Disk.describe(e), e);
            }
        }

        void remove() {
            Generator.this.remove(List.of(bundle));
        }
    }
}
