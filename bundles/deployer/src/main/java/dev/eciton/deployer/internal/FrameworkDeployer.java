package dev.eciton.deployer.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.deploy.DeployedLibrary;
import dev.eciton.api.deploy.Deployer;
import dev.eciton.api.deploy.Lease;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.deployer.internal.content.DeployScan;
import dev.eciton.deployer.internal.content.LastGood;
import dev.eciton.deployer.internal.framework.Installer;
import dev.eciton.deployer.internal.framework.Platform;
import dev.eciton.deployer.internal.hot.Arrival;
import dev.eciton.deployer.internal.hot.Callouts;
import dev.eciton.deployer.internal.hot.DeployedLibraries;
import dev.eciton.deployer.internal.hot.Generation;
import dev.eciton.deployer.internal.hot.UserFolder;
import dev.eciton.deployer.internal.maven.Resolutions;
import dev.eciton.deployer.internal.store.Disk;
import dev.eciton.deployer.maven.Coordinates;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.bundle.Capability;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;

/** The deployer service. Until there is a library or a class path, it only lists the deploy folders. */
@Component(service = Deployer.class, configurationPid = "dev.eciton.deployer", immediate = true)
@Capability(namespace = "osgi.implementation", name = "dev.eciton.deployer", version = "1.1")
public final class FrameworkDeployer implements Deployer {
    private final BundleContext context;
    private final Installer installer;
    private volatile Folders folders;
    private @Nullable Platform platform;
    private @Nullable DeployerRuntime runtime;
    private boolean stopped;

    @Activate
    public FrameworkDeployer(BundleContext context, Map<String, Object> configuration) {
        this.context = context;
        this.folders = new Folders(context, configuration);
        this.installer = new Installer(context);
        installer.sweep();
    }

    @Modified
    public void configure(Map<String, Object> configuration) {
        folders = new Folders(context, configuration);
    }

    @Deactivate
    public void stop() {
        DeployerRuntime used;
        synchronized (this) {
            stopped = true;
            used = runtime;
        }
        if (used != null) {
            used.libraries().stop();
            installer.sweep();
            used.close();
        }
    }

    @Override
    public Lease lease(BuildRequest request) {
        return reserve(request).get();
    }

    @Override
    public Supplier<Lease> reserve(BuildRequest request) {
        Callouts.Call caller = caller();
        return () -> new BuildLease(this, request, new LeasedLibraries(this, request, caller));
    }

    private synchronized Callouts.@Nullable Call caller() {
        return runtime == null ? null : runtime.libraries().caller();
    }

    /** Whether there is neither a library nor a trace of one. */
    boolean isIdle() {
        synchronized (this) {
            if (runtime != null || stopped) {
                return false;
            }
        }
        Folders now = folders;
        return DeployScan.libraries(now.deploy()).isEmpty()
                && Disk.list(now.cache().resolve(LastGood.FOLDER)).isEmpty();
    }

    @Override
    public List<DeployedLibrary> libraries() {
        if (isIdle()) {
            return List.of();
        }
        DeployedLibraries libraries = runtime().libraries();
        Generation generation = libraries.lease(folders.deploy(), libraries.caller());
        try {
            return generation.libraries(true);
        } finally {
            libraries.release(generation);
        }
    }

    @Override
    public List<Path> folders() {
        return folders.deploy();
    }

    @Override
    public DeployedLibrary deploy(Path source) {
        List<Path> now = folders.deploy();
        return new UserFolder(runtime().libraries(), now)
                .deploy(List.of(Arrival.of(source.toAbsolutePath().normalize(), now.get(0))))
                .get(0);
    }

    @Override
    public DeployedLibrary deploy(String source, BuildRequest request, Consumer<String> progress) {
        return deploy(List.of(source), request, progress).get(0);
    }

    @Override
    public List<DeployedLibrary> deploy(List<String> sources, BuildRequest request, Consumer<String> progress) {
        List<Path> now = folders.deploy();
        List<Arrival> arrivals = sources.stream()
                .map(source -> arrivalOf(source, now.get(0), request, progress))
                .toList();
        return arrivals.isEmpty() ? List.of() : new UserFolder(runtime().libraries(), now).deploy(arrivals);
    }

    private Arrival arrivalOf(String source, Path folder, BuildRequest request, Consumer<String> progress) {
        File file = new File(source).isAbsolute()
                ? new File(source)
                : new File(request.workingDir().toFile(), source);
        if (source.isBlank()) {
            throw new BuildException("Name a jar, a folder or group:artifact:version to deploy");
        }
        if (file.exists() || source.indexOf(':') < 0 || source.contains("/") || source.contains(File.separator)) {
            return Arrival.of(file.toPath().toAbsolutePath().normalize(), folder);
        }
        Coordinates artifact = Coordinates.parse(source);
        return Arrival.of(artifact, resolutions().jars(artifact, request, progress), folder);
    }

    @Override
    public void undeploy(String name) {
        new UserFolder(runtime().libraries(), folders.deploy()).undeploy(name);
    }

    Resolutions resolutions() {
        return new Resolutions(context, folders.cache());
    }

    Installer installer() {
        return installer;
    }

    BundleContext context() {
        return context;
    }

    synchronized Platform platform() {
        requireRunning();
        if (platform == null) {
            platform = new Platform(context, installer);
        }
        return platform;
    }

    synchronized DeployerRuntime runtime() {
        requireRunning();
        if (runtime == null) {
            runtime = new DeployerRuntime(context, installer, platform(), folders);
        }
        return runtime;
    }

    private void requireRunning() {
        if (stopped) {
            throw new BuildException("Bundle dev.eciton.deployer was stopped");
        }
    }
}
