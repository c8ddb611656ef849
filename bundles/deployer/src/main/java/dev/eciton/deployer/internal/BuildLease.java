package dev.eciton.deployer.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.deploy.DeployedLibrary;
import dev.eciton.api.deploy.Lease;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.deployer.internal.space.ClassPathSpaces;
import dev.eciton.deployer.maven.Coordinates;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/** One build's hold on the deployed libraries, and the bundles of its class paths. */
final class BuildLease implements Lease {
    private final FrameworkDeployer deployer;
    private final List<Path> libPath;
    private final boolean useBridge;
    private final LeasedLibraries libraries;
    private volatile @Nullable ClassPathSpaces classPaths;
    private volatile boolean closed;

    BuildLease(FrameworkDeployer deployer, BuildRequest request, LeasedLibraries libraries) {
        this.deployer = deployer;
        this.libPath = request.libraries();
        this.useBridge = request.useBridge();
        this.libraries = libraries;
    }

    @Override
    public List<DeployedLibrary> libraries() {
        return libraries.deployed();
    }

    @Override
    public boolean sees(long bundleId) {
        if (libraries.holds(bundleId, null)) {
            return true;
        }
        try {
            Bundle bundle = deployer.context().getBundle(bundleId);
            return bundle != null
                    && (!deployer.installer().manages(bundle)
                            || isGenerated(bundle)
                            || libraries.holds(bundleId, bundle));
        } catch (IllegalStateException e) {
            // The deployer has stopped and taken its bundles with it, so any that is left is the container's.
            return true;
        }
    }

    @Override
    public boolean prefers(long bundleId) {
        try {
            return isBestVersion(bundleId);
        } catch (IllegalStateException deployerStopped) {
            return sees(bundleId);
        }
    }

    private boolean isBestVersion(long bundleId) {
        Bundle bundle = deployer.context().getBundle(bundleId);
        if (bundle == null || !sees(bundleId) || libraries.isOnTrial(bundleId)) {
            return false;
        }
        for (Bundle other : deployer.context().getBundles()) {
            if (other.getSymbolicName() != null
                    && other.getSymbolicName().equals(bundle.getSymbolicName())
                    && (other.getState() == Bundle.ACTIVE || other.getState() == Bundle.STARTING)
                    && sees(other.getBundleId())
                    && !libraries.isOnTrial(other.getBundleId())) {
                int order = other.getVersion().compareTo(bundle.getVersion());
                if (order > 0 || (order == 0 && other.getBundleId() < bundleId)) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public DeployedLibrary use(String coordinates, Consumer<String> progress) {
        requireOpen();
        return libraries.use(Coordinates.parse(coordinates), progress);
    }

    @Override
    public ClassSpace classSpace(DeployedLibrary library) {
        requireOpen();
        return libraries.generationOf(library).classSpace(library, bridge());
    }

    @Override
    public ClassSpace publicClassSpace(DeployedLibrary library) {
        requireOpen();
        return libraries.generationOf(library).publicClassSpace(library, bridge());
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
                    () -> deployer.runtime().generator());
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
    public void close() {
        if (closeClassPaths()) {
            libraries.release();
        }
    }

    private synchronized boolean closeClassPaths() {
        if (closed) {
            return false;
        }
        closed = true;
        ClassPathSpaces spaces = classPaths;
        if (spaces != null) {
            spaces.close();
        }
        return true;
    }
}
