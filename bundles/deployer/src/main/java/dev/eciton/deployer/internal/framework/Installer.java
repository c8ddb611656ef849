package dev.eciton.deployer.internal.framework;

import dev.eciton.api.BuildException;
import dev.eciton.deployer.internal.store.Disk;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Installs and removes the deployer's bundles. Each is installed by reference from a folder of its own in the
 * deployer's data area, which the framework keeps or drops together with the bundle's record. Thread-safe.
 */
public final class Installer {
    private static final String AREA = "eciton-bundles";
    private static final String REFERENCE = "reference:";
    private static final String CONNECT = "connect:";

    private final BundleContext context;
    private final @Nullable String areaUrl;
    private final AtomicLong folders = new AtomicLong();
    private final Map<Long, Path> installed = new ConcurrentHashMap<>();

    public Installer(BundleContext context) {
        this.context = context;
        File area = context.getDataFile(AREA);
        String url = area == null ? null : area.getAbsoluteFile().toURI().toASCIIString();
        this.areaUrl = url == null || url.endsWith("/") ? url : url + "/";
    }

    /**
     * Whether this deployer installed the bundle, in this process or an earlier one. The location of such a bundle is
     * a scheme followed by a URL in the deployer's data area.
     */
    public boolean manages(Bundle bundle) {
        String location = bundle.getLocation();
        return areaUrl != null && location.startsWith(areaUrl, location.indexOf(':') + 1);
    }

    /** A file or folder in the deployer's data area. */
    public Path data(String name) {
        File file = context.getDataFile(name);
        if (file == null) {
            throw new BuildException("The OSGi framework has no file storage, which Eciton needs for its bundles");
        }
        return file.toPath().toAbsolutePath();
    }

    /** Makes an empty folder for one bundle's files. Its name is a number that no other has. */
    public Path newFolder() throws IOException {
        while (true) {
            Path folder = data(AREA).resolve(Long.toString(folders.incrementAndGet()));
            if (!Files.exists(folder)) {
                return Files.createDirectories(folder);
            }
        }
    }

    /** Installs a folder from {@link #newFolder}, or a jar in it. The folder goes when the bundle does. */
    public Bundle install(Path folder, Path content) throws BundleException {
        return install(folder, REFERENCE + content.toFile().toURI().toASCIIString());
    }

    /** The location at which the bundle of a folder is offered through OSGi Connect. */
    public static String connectLocation(Path folder) {
        return CONNECT + folder.toFile().toURI().toASCIIString();
    }

    /** As {@link #install(Path, Path)}, from a {@linkplain #connectLocation location}. */
    public Bundle install(Path folder, String location) throws BundleException {
        boolean interrupted = Thread.interrupted();
        try {
            Bundle bundle = context.installBundle(location);
            installed.put(bundle.getBundleId(), folder);
            admit(bundle);
            return bundle;
        } finally {
            restore(interrupted);
        }
    }

    /** A bundle can run whenever the deployer does, whatever start level the container gives to new bundles. */
    private void admit(Bundle bundle) throws BundleException {
        int own = context.getBundle().adapt(BundleStartLevel.class).getStartLevel();
        BundleStartLevel level = bundle.adapt(BundleStartLevel.class);
        if (level.getStartLevel() > own) {
            level.setStartLevel(own);
        }
        ServiceReference<?> regions = context.getServiceReference(Regions.SERVICE);
        if (regions != null) {
            try {
                Regions.setApart(context, regions, bundle);
            } catch (BundleException e) {
                uninstall(bundle);
                throw e;
            }
        }
    }

    /** Resolves what can be resolved of some bundles, and says whether that was all of them. */
    public boolean resolve(Collection<Bundle> bundles) {
        boolean interrupted = Thread.interrupted();
        try {
            return wiring().resolveBundles(bundles);
        } finally {
            restore(interrupted);
        }
    }

    /** Uninstalls bundles and has the framework let go of their class loaders. */
    public void remove(Collection<Bundle> bundles) {
        if (bundles.isEmpty()) {
            return;
        }
        boolean interrupted = Thread.interrupted();
        try {
            for (Bundle bundle : bundles) {
                uninstall(bundle);
            }
            refresh();
        } catch (IllegalStateException e) {
            // The deployer or the framework has stopped. The next start sweeps up.
        } finally {
            restore(interrupted);
        }
    }

    private void uninstall(Bundle bundle) {
        try {
            if (bundle.getState() != Bundle.UNINSTALLED) {
                bundle.uninstall();
            }
        } catch (BundleException | IllegalStateException e) {
            // No lease sees the bundle any more, and the next sweep tries again.
            return;
        }
        Path folder = installed.remove(bundle.getBundleId());
        if (folder != null) {
            Disk.delete(folder);
        }
    }

    /** A refresh stops whatever is wired to a bundle, so it waits until nothing that is still installed is. */
    private void refresh() {
        FrameworkWiring wiring = wiring();
        List<Bundle> unused = new ArrayList<>();
        for (Bundle pending : wiring.getRemovalPendingBundles()) {
            if (manages(pending)
                    && wiring.getDependencyClosure(List.of(pending)).stream()
                            .allMatch(user -> user.getState() == Bundle.UNINSTALLED)) {
                unused.add(pending);
            }
        }
        if (!unused.isEmpty()) {
            wiring.refreshBundles(unused);
        }
    }

    /** Removes every bundle that a deployer installed, with its files. */
    public void sweep() {
        List<Bundle> left = new ArrayList<>();
        for (Bundle bundle : context.getBundles()) {
            if (manages(bundle)) {
                left.add(0, bundle);
            }
        }
        remove(left);
        File area = context.getDataFile(AREA);
        if (area != null && area.exists()) {
            Disk.delete(area.toPath());
        }
    }

    public FrameworkWiring wiring() {
        return context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).adapt(FrameworkWiring.class);
    }

    /** Frameworks refuse their locks to an interrupted thread, as that of a cancelled build is. */
    private static void restore(boolean interrupted) {
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
