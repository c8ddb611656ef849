package dev.eciton.launcher.connect;

import java.io.File;
import java.util.Hashtable;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;

/**
 * Gives the framework the modules that bundles offer. As a service, it takes a location and the module that the next
 * installation from that location gets. Thread-safe.
 */
public final class Connector implements ModuleConnector, BundleActivator, BiConsumer<String, ConnectModule> {
    private final Map<String, ConnectModule> offered = new ConcurrentHashMap<>();
    private final BundleActivator companion;

    /** Makes a connector, with an activator that is started and stopped with the framework. */
    public Connector(BundleActivator companion) {
        this.companion = companion;
    }

    @Override
    public void accept(String location, ConnectModule module) {
        offered.put(location, module);
    }

    @Override
    public Optional<ConnectModule> connect(String location) {
        return Optional.ofNullable(offered.remove(location));
    }

    @Override
    public void initialize(File storage, Map<String, String> configuration) {
        // A module does not outlive the process, so nothing is stored.
    }

    @Override
    public Optional<BundleActivator> newBundleActivator() {
        return Optional.of(this);
    }

    @Override
    public void start(BundleContext context) throws Exception {
        context.registerService(BiConsumer.class.getName(), this, new Hashtable<>(Map.of("eciton.role", "connector")));
        companion.start(context);
    }

    @Override
    public void stop(BundleContext context) throws Exception {
        companion.stop(context);
    }
}
