package dev.eciton.deployer.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.deploy.DeployedLibrary;
import dev.eciton.api.deploy.Lease;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.deployer.internal.framework.Installer;
import dev.eciton.deployer.internal.hot.Generation;
import dev.eciton.deployer.internal.space.ClassPathSpaces;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/** One build's hold on the deployed libraries, and the bundles of its class paths. */
final class BuildLease implements Lease {
    private final FrameworkDeployer deployer;
    private final List<Path> libPath;
    private final boolean useBridge;
    private final @Nullable Generation generation;
    private final List<DeployedLibrary> libraries;
    private volatile @Nullable ClassPathSpaces classPaths;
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
                            || isGenerated(bundle)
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
    public ClassSpace classSpace(List<Path> classPath) {
        return classPaths().of(classPath);
    }

    @Override
    public ClassSpace openIsolatedClassSpace(List<Path> classPath) {
        return classPaths().openIsolated(classPath);
    }

    private synchronized ClassPathSpaces classPaths() {
        requireOpen();
        ClassPathSpaces spaces = classPaths;
        if (spaces == null) {
            spaces = new ClassPathSpaces(
                    libPath,
                    bridge(),
                    deployer.platform(),
                    () -> deployer.workshop().generator());
            classPaths = spaces;
        }
        return spaces;
    }

    private boolean isGenerated(Bundle bundle) {
        ClassPathSpaces spaces = classPaths;
        return spaces != null && spaces.contains(bundle);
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

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        ClassPathSpaces spaces = classPaths;
        if (spaces != null) {
            spaces.close();
        }
        if (generation != null) {
            generation.release();
        }
    }
}
