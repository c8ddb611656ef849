package dev.eciton.daemon.internal.leftover;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildListener;
import java.io.File;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.SynchronousBundleListener;

/**
 * Follows the bundles that are not the distribution's. A deployed library is meant to stay, and so is what its components
 * set up as they start, such as a port. That happens before the build proper, which this class then announces.
 */
final class DeployedLibraries implements SynchronousBundleListener, BuildListener {
    private final BundleContext context;
    private final String stockFolder;
    private final Runnable started;
    private final List<Bundle> installed = new CopyOnWriteArrayList<>();
    private final List<Bundle> starting = new CopyOnWriteArrayList<>();
    private @Nullable ServiceRegistration<BuildListener> listening;
    private volatile boolean changed;

    /** Calls back when a build begins for which libraries have been started. */
    DeployedLibraries(BundleContext context, File home, Runnable started) {
        this.context = context;
        this.stockFolder = new File(home, "bundles").toURI().toASCIIString();
        this.started = started;
        // No hook can hide a bundle from the framework itself.
        context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).getBundleContext().addBundleListener(this);
    }

    /** Whether any are there. Between builds, those of class paths are not. */
    boolean arePresent() {
        return !installed.isEmpty();
    }

    /** Ends a build, and tells whether a bundle came or went during it. */
    boolean takeChange() {
        stopListening();
        starting.clear();
        boolean was = changed;
        changed = false;
        return was;
    }

    @Override
    public void bundleChanged(BundleEvent event) {
        Bundle bundle = event.getBundle();
        if (bundle.getBundleId() == 0 || bundle.getLocation().contains(stockFolder)) {
            return;
        }
        changed = true;
        switch (event.getType()) {
            case BundleEvent.INSTALLED -> installed.add(bundle);
            case BundleEvent.UNINSTALLED -> {
                installed.remove(bundle);
                starting.remove(bundle);
            }
            case BundleEvent.STARTED, BundleEvent.LAZY_ACTIVATION -> {
                starting.add(bundle);
                listen();
            }
            default -> {}
        }
    }

    @Override
    public void buildStarted(BuildEvent event) {
        if (!starting.isEmpty()) {
            starting.clear();
            started.run();
        }
    }

    private synchronized void listen() {
        if (listening == null) {
            listening = context.registerService(BuildListener.class, this, null);
        }
    }

    private synchronized void stopListening() {
        if (listening != null) {
            listening.unregister();
            listening = null;
        }
    }
}
