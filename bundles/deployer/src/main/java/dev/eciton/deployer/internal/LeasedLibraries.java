package dev.eciton.deployer.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.deploy.DeployedLibrary;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.deployer.internal.hot.Callouts;
import dev.eciton.deployer.internal.hot.DeployedLibraries;
import dev.eciton.deployer.internal.hot.Generation;
import dev.eciton.deployer.maven.Coordinates;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/** The libraries that one build holds: those of the deploy folders, and those that it names itself. Thread-safe. */
final class LeasedLibraries {
    private final FrameworkDeployer deployer;
    private final BuildRequest request;
    private final @Nullable DeployedLibraries source;
    private final @Nullable Generation deployed;
    private final Map<Coordinates, Generation> named = new ConcurrentHashMap<>();
    private boolean released;

    LeasedLibraries(FrameworkDeployer deployer, BuildRequest request, Callouts.@Nullable Call caller) {
        this.deployer = deployer;
        this.request = request;
        this.source = deployer.isIdle() ? null : deployer.runtime().libraries();
        this.deployed = source == null ? null : source.lease(deployer.folders(), caller);
    }

    List<DeployedLibrary> deployed() {
        return deployed == null ? List.of() : deployed.libraries(request.useBridge());
    }

    private List<Generation> generations() {
        List<Generation> all = new ArrayList<>(named.values());
        if (deployed != null) {
            all.add(deployed);
        }
        return all;
    }

    /** Whether one of the deployer's bundles is a library's that this build has. */
    boolean holds(long bundleId, @Nullable Bundle bundle) {
        for (Generation generation : generations()) {
            for (DeployedLibrary library : generation.libraries(request.useBridge())) {
                if (library.bundleId().orElse(-1) == bundleId) {
                    return true;
                }
            }
            if (bundle != null && generation.holdsVariant(bundle)) {
                return true;
            }
        }
        return false;
    }

    boolean isOnTrial(long bundleId) {
        return deployed != null && deployed.isOnTrial(bundleId);
    }

    /** The generation in which a library is in service. */
    Generation generationOf(DeployedLibrary library) {
        for (Generation generation : generations()) {
            if (library.bundleId().isPresent()
                    && generation.libraries(request.useBridge()).contains(library)) {
                return generation;
            }
        }
        throw new BuildException("The library " + library.file() + " is not in service for this build"
                + library.problem().map(problem -> ": " + problem).orElse(""));
    }

    DeployedLibrary use(Coordinates coordinates, Consumer<String> progress) {
        Generation generation = named.get(coordinates);
        if (generation == null) {
            List<Path> jars = deployer.resolutions().jars(coordinates, request, progress);
            Generation opened = deployer.runtime().libraries().open(coordinates.toString(), jars);
            generation = keep(coordinates, opened);
            if (generation != opened) {
                opened.release();
            }
        }
        if (generation == null) {
            throw new BuildException("The build has finished, and can load no more classes");
        }
        if (generation.libraries(request.useBridge()).isEmpty()) {
            throw new BuildException(coordinates + " needs Ant's classes").withHint("Run the build without --no-ant.");
        }
        return generation.libraries(true).get(0);
    }

    /** The generation that serves the coordinates, which is another if two threads asked at once. */
    private synchronized @Nullable Generation keep(Coordinates coordinates, Generation opened) {
        return released ? null : named.computeIfAbsent(coordinates, key -> opened);
    }

    void release() {
        synchronized (this) {
            released = true;
        }
        named.values().forEach(Generation::release);
        if (source != null && deployed != null) {
            source.release(deployed);
        }
    }
}
