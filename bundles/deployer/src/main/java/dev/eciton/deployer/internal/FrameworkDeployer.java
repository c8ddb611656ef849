package dev.eciton.deployer.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.deploy.DeployedLibrary;
import dev.eciton.api.deploy.Deployer;
import dev.eciton.api.deploy.Lease;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.deployer.internal.framework.Installer;
import dev.eciton.deployer.internal.framework.Platform;
import dev.eciton.deployer.internal.hot.DeployScan;
import dev.eciton.deployer.internal.hot.Generation;
import dev.eciton.deployer.internal.hot.LastGood;
import dev.eciton.deployer.internal.hot.UserFolder;
import dev.eciton.deployer.internal.store.Disk;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;

/** The deployer service. Until there is a library or a class path, it only lists the deploy folders. */
@Component(service = Deployer.class, configurationPid = "dev.eciton.deployer", immediate = true)
public final class FrameworkDeployer implements Deployer {
    private final BundleContext context;
    private final Installer installer;
    private volatile Folders folders;
    private @Nullable Platform platform;
    private @Nullable Workshop workshop;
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
        Workshop used;
        synchronized (this) {
            stopped = true;
            used = workshop;
        }
        if (used != null) {
            installer.sweep();
            used.close();
        }
    }

    @Override
    public Lease lease(BuildRequest request) {
        return new BuildLease(
                this, request, isIdle() ? null : workshop().shelf().lease(folders.deploy()));
    }

    /** Whether there is neither a library nor a trace of one. */
    private boolean isIdle() {
        synchronized (this) {
            if (workshop != null || stopped) {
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
        Generation generation = workshop().shelf().lease(folders.deploy());
        try {
            return generation.libraries(true);
        } finally {
            generation.release();
        }
    }

    @Override
    public List<Path> folders() {
        return folders.deploy();
    }

    @Override
    public DeployedLibrary deploy(Path source) {
        return new UserFolder(workshop().shelf(), folders.deploy())
                .deploy(source.toAbsolutePath().normalize());
    }

    @Override
    public void undeploy(String name) {
        new UserFolder(workshop().shelf(), folders.deploy()).undeploy(name);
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

    synchronized Workshop workshop() {
        requireRunning();
        if (workshop == null) {
            workshop = new Workshop(context, installer, platform(), folders.cache());
        }
        return workshop;
    }

    private void requireRunning() {
        if (stopped) {
            throw new BuildException("Bundle dev.eciton.deployer was stopped");
        }
    }
}
