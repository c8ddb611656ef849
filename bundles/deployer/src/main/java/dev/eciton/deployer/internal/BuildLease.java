package dev.eciton.deployer.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.deploy.DeployedLibrary;
import dev.eciton.api.deploy.Lease;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.deployer.internal.framework.Installer;
import dev.eciton.deployer.internal.hot.Generation;
import dev.eciton.deployer.internal.space.Blueprint;
import dev.eciton.deployer.internal.space.ClassPath;
import dev.eciton.deployer.internal.space.GeneratedBundle;
import dev.eciton.deployer.internal.space.Generator;
import dev.eciton.deployer.internal.store.JarStore;
import java.net.URL;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/** One build's hold on the deployed libraries, and the bundles of its class paths. */
final class BuildLease implements Lease {
    private final FrameworkDeployer deployer;
    private final List<Path> libPath;
    private final boolean useBridge;
    private final @Nullable Generation generation;
    private final List<DeployedLibrary> libraries;
    private final Map<List<String>, GeneratedBundle> byContent = new HashMap<>();
    private final List<Bundle> generated = new CopyOnWriteArrayList<>();
    private @Nullable Generator generator;
    private @Nullable GeneratedBundle lib;
    private volatile boolean closed;

    BuildLease(FrameworkDeployer deployer, BuildRequest request, @Nullable Generation generation) {
        this.deployer = deployer;
        this.libPath = request.libraries();
        this.useBridge = request.useBridge();
        this.generation = generation;
        this.libraries = generation == null ? List.of() : generation.libraries(useBridge);
    }

    @Override
    public List<DeployedLibrary> libraries() {
        return libraries;
    }

    @Override
    public boolean sees(long bundleId) {
        for (DeployedLibrary library : libraries) {
            if (library.bundleId().orElse(-1) == bundleId) {
                return true;
            }
        }
        try {
            Bundle bundle = deployer.context().getBundle(bundleId);
            return bundle != null
                    && (!Installer.manages(bundle)
                            || generated.contains(bundle)
                            || (generation != null && generation.holdsVariant(bundle)));
        } catch (IllegalStateException e) {
            // The deployer has stopped and taken its bundles with it, so any that is left is the container's.
            return true;
        }
    }

    @Override
    public synchronized ClassSpace classSpace(DeployedLibrary library) {
        requireOpen();
        if (generation == null
                || !libraries.contains(library)
                || library.bundleId().isEmpty()) {
            throw new BuildException("The library " + library.file() + " is not in service for this build"
                    + library.problem().map(problem -> ": " + problem).orElse(""));
        }
        return generation.classSpace(library, bridge());
    }

    @Override
    public synchronized ClassSpace classSpace(List<Path> classPath) {
        requireOpen();
        JarStore store = deployer.workshop().store();
        if (lib == null && !libPath.isEmpty()) {
            ClassPath captured = ClassPath.capture(libPath, store);
            lib = generate(Blueprint.unnamed(Blueprint.Role.PARENT, captured, bridge(), null));
            byContent.put(captured.key(), lib);
        }
        if (lib != null && classPath.equals(libPath)) {
            return lib;
        }
        ClassPath captured = ClassPath.capture(classPath, store);
        GeneratedBundle bundle = byContent.get(captured.key());
        // With nothing in it, a class path differs from another only in what its messages say was passed over.
        if (bundle == null || !bundle.isCurrent() || (captured.entries().isEmpty() && !classPath.isEmpty())) {
            bundle = generate(Blueprint.unnamed(Blueprint.Role.TASKS, captured, bridge(), lib));
            byContent.put(captured.key(), bundle);
        }
        return bundle;
    }

    @Override
    public synchronized ClassSpace openIsolatedClassSpace(List<Path> classPath) {
        requireOpen();
        ClassPath captured = ClassPath.capture(classPath, deployer.workshop().store());
        return new Isolated(generate(Blueprint.unnamed(Blueprint.Role.ISOLATED, captured, null, null)));
    }

    private GeneratedBundle generate(Blueprint blueprint) {
        generator = deployer.workshop().generator();
        GeneratedBundle bundle = generator.generate(blueprint);
        // Newest first, so that the -lib bundle is removed after those that import from it.
        generated.add(0, bundle.bundle());
        return bundle;
    }

    private @Nullable Bundle bridge() {
        return useBridge ? deployer.platform().bridge().orElse(null) : null;
    }

    @Override
    public List<Path> apiClassPath() {
        return deployer.platform().apiClassPath();
    }

    private void requireOpen() {
        if (closed) {
            throw new BuildException("The build has finished, and can load no more classes");
        }
    }

    private synchronized void remove(Bundle bundle) {
        if (generated.remove(bundle) && generator != null) {
            generator.remove(List.of(bundle));
        }
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        if (generator != null) {
            generator.remove(List.copyOf(generated));
        }
        generated.clear();
        byContent.clear();
        lib = null;
        if (generation != null) {
            generation.release();
        }
    }

    private final class Isolated implements ClassSpace {
        private final GeneratedBundle bundle;

        Isolated(GeneratedBundle bundle) {
            this.bundle = bundle;
        }

        @Override
        public ClassLoader getClassLoader() {
            return bundle.getClassLoader();
        }

        @Override
        public Class<?> loadClass(String name) throws ClassNotFoundException {
            return bundle.loadClass(name);
        }

        @Override
        public List<URL> getResources(String name) {
            return bundle.getResources(name);
        }

        @Override
        public List<Path> getSources() {
            return bundle.getSources();
        }

        @Override
        public void close() {
            remove(bundle.bundle());
        }
    }
}
