package dev.eciton.deployer.internal.space;

import dev.eciton.api.BuildException;
import dev.eciton.deployer.internal.framework.Installer;
import dev.eciton.deployer.internal.framework.Platform;
import dev.eciton.deployer.internal.store.Disk;
import dev.eciton.deployer.internal.store.JarStore;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarFile;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** Makes bundles of class paths, and knows those that are installed. Thread-safe. */
public final class Generator {
    private final Installer installer;
    private final Platform platform;
    private final JarStore store;
    private final Path cache;
    private final Map<Long, BundleSpace> generated = new ConcurrentHashMap<>();

    public Generator(Installer installer, Platform platform, JarStore store, Path cache) {
        this.store = store;
        this.installer = installer;
        this.platform = platform;
        this.cache = cache;
    }

    /**
     * Installs and resolves a bundle. The caller removes it.
     *
     * @throws BuildException if that fails
     */
    public GeneratedBundle generate(Blueprint blueprint) {
        Path folder = null;
        GeneratedBundle result = null;
        try {
            folder = installer.newFolder();
            result = install(blueprint, folder);
            return result;
        } catch (IOException | BundleException e) {
            List<Path> origins = blueprint.classPath().entries().stream()
                    .map(ClassPath.Entry::origin)
                    .toList();
            throw new BuildException(
                    "Cannot make a bundle of " + origins + ": "
                            + (e instanceof IOException io ? Disk.describe(io) : e.getMessage()),
                    e);
        } finally {
            if (result == null && folder != null) {
                Disk.delete(folder);
            }
        }
    }

    private GeneratedBundle install(Blueprint blueprint, Path folder) throws IOException, BundleException {
        List<Source> all = new ArrayList<>();
        addSources(blueprint.classPath(), folder, all);
        List<Source> own = List.copyOf(all);
        if (blueprint.parent() != null) {
            addSources(blueprint.parent().classPath(), folder, all);
        }
        Headers headers = new Headers(blueprint, folder, own, all, platform);
        Files.createDirectory(folder.resolve("META-INF"));
        try (OutputStream out =
                new BufferedOutputStream(Files.newOutputStream(folder.resolve(JarFile.MANIFEST_NAME)))) {
            headers.manifest().write(out);
        }
        Bundle bundle = installer.install(folder, folder);
        try {
            if (!installer.resolve(List.of(bundle))) {
                // Only starting it says why.
                bundle.start(Bundle.START_TRANSIENT);
            }
            GeneratedBundle result =
                    new GeneratedBundle(bundle, blueprint, folder, own, List.copyOf(all), headers.exports());
            generated.put(bundle.getBundleId(), result);
            return result;
        } catch (BundleException | RuntimeException e) {
            installer.remove(List.of(bundle));
            throw e;
        }
    }

    private void addSources(ClassPath classPath, Path folder, List<Source> sources) throws IOException {
        for (ClassPath.Entry entry : classPath.entries()) {
            String number = Integer.toString(sources.size());
            if (entry.jar() != null) {
                // Code that finds its jar on disk may go by its name, so the copy keeps as much of it as a header can
                // hold.
                String name = Disk.name(entry.origin()).replaceAll("[^\\w.+-]|\\.(?=\\.)", "_");
                Path link = Files.createDirectory(folder.resolve(number))
                        .resolve(name.endsWith(".jar") ? name : name + ".jar");
                sources.add(new JarSource(entry.jar().linkedAt(link)));
            } else {
                Set<Path> excluded = new HashSet<>(Set.of(installer.data("").toRealPath()));
                if (Files.exists(cache)) {
                    excluded.add(cache.toRealPath());
                }
                sources.add(new FolderSource(entry.origin(), folder.resolve(number), excluded, store));
            }
        }
    }

    /** Removes bundles, generated or not, in the order given. */
    public void remove(Collection<Bundle> bundles) {
        bundles.forEach(bundle -> generated.remove(bundle.getBundleId()));
        installer.remove(bundles);
    }

    /** Has a real bundle's classes treated like those of a class path, until it is removed. */
    public void adopt(BundleSpace space) {
        generated.put(space.bundle().getBundleId(), space);
    }

    public Optional<BundleSpace> find(Bundle bundle) {
        return Optional.ofNullable(generated.get(bundle.getBundleId()));
    }

    public Collection<BundleSpace> all() {
        return Collections.unmodifiableCollection(generated.values());
    }
}
