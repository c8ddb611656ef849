package dev.eciton.deployer.internal.space;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.connect.ConnectContent;
import org.osgi.framework.connect.ConnectModule;

/** A generated bundle as OSGi Connect takes it: headers and a class loader. */
record LoaderModule(Map<String, String> headers, ClassLoader loader) implements ConnectModule, ConnectContent {
    /** Selects the launcher's service that takes a location and its module. Other containers have none. */
    private static final String CONNECTOR = "(eciton.role=connector)";

    /** Has the next installation from a location get this module, and says whether the framework can do that. */
    @SuppressWarnings({"unchecked", "rawtypes"}) // the launcher shares only the JDK's and OSGi's types with bundles
    boolean offerAt(String location, BundleContext context) {
        Collection<ServiceReference<BiConsumer>> connectors;
        try {
            connectors = context.getServiceReferences(BiConsumer.class, CONNECTOR);
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
        for (ServiceReference<BiConsumer> connector : connectors) {
            context.getService(connector).accept(location, this);
            context.ungetService(connector);
        }
        return !connectors.isEmpty();
    }

    @Override
    public ConnectContent getContent() {
        return this;
    }

    @Override
    public Optional<Map<String, String>> getHeaders() {
        return Optional.of(headers);
    }

    @Override
    public Optional<ClassLoader> getClassLoader() {
        return Optional.of(loader);
    }

    @Override
    public Iterable<String> getEntries() {
        return List.of();
    }

    @Override
    public Optional<ConnectEntry> getEntry(String path) {
        return Optional.empty();
    }

    @Override
    public void open() {
        // The loader opens its jars as it needs them.
    }

    @Override
    public void close() {
        // The generator releases the bundle.
    }
}
