package dev.eciton.engine.internal.registry;

import dev.eciton.api.BuildListener;
import dev.eciton.api.SubBuildListener;
import dev.eciton.api.deploy.Lease;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.library.AttributeConverter;
import dev.eciton.api.library.Bridge;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Library;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceListener;
import org.osgi.framework.ServiceObjects;
import org.osgi.framework.ServiceReference;

/** The framework's services that extend the engine. Each is held from its first use until it leaves. Thread-safe. */
public final class Whiteboard {
    private final BundleContext context;
    private final Map<ServiceReference<?>, Object> held = new ConcurrentHashMap<>();
    private final ServiceListener departures = this::serviceChanged;

    public Whiteboard(BundleContext context) {
        this.context = context;
        context.addServiceListener(departures);
    }

    private void serviceChanged(ServiceEvent event) {
        if (event.getType() == ServiceEvent.UNREGISTERING) {
            held.remove(event.getServiceReference());
        }
    }

    public void close() {
        context.removeServiceListener(departures);
        held.clear();
    }

    /** The registry as it stands, less what the lease or the request hides. */
    public Snapshot snapshot(Lease lease, BuildRequest request) {
        Snapshot snapshot = new Snapshot(context, lease, request);
        Set<Bundle> bridgeBundles = new HashSet<>();
        for (ServiceReference<?> reference : visible(Bridge.class.getName(), null, lease)) {
            bridgeBundles.add(reference.getBundle());
            if (request.useBridge() && service(reference) instanceof Bridge bridge) {
                snapshot.bridges.add(bridge);
            }
        }
        List<ServiceReference<?>> references = visible(Library.class.getName(), null, lease);
        references.addAll(visible(Definition.class.getName(), null, lease));
        references.addAll(visible(null, "(" + ComponentDefinition.NAME + "=*)", lease));
        for (ServiceReference<?> reference : references) {
            Bundle bundle = reference.getBundle();
            boolean bridged = bridgeBundles.contains(bundle);
            Library library = bundle == null || (bridged && !request.useBridge()) ? null : libraryOf(reference, bundle);
            if (bundle != null && library != null) {
                snapshot.providers.add(new Provider(
                        library,
                        bundle,
                        reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer ranking ? ranking : 0,
                        (Long) reference.getProperty(Constants.SERVICE_ID),
                        bridged));
            }
        }
        Collections.sort(snapshot.providers);
        collect(AttributeConverter.class, lease, snapshot.converters);
        for (ServiceReference<?> reference : visible(
                null,
                "(|(objectClass=" + BuildListener.class.getName() + ")(objectClass=" + SubBuildListener.class.getName()
                        + "))",
                lease)) {
            ServiceObjects<?> objects = context.getServiceObjects(reference);
            if (objects != null && snapshot.borrow(objects) instanceof BuildListener listener) {
                snapshot.listeners.add(listener);
            }
        }
        return snapshot;
    }

    private @Nullable Library libraryOf(ServiceReference<?> reference, Bundle bundle) {
        if (reference.getProperty(ComponentDefinition.NAME) != null) {
            return new Provider.Single(new ComponentDefinition(context, reference, bundle));
        }
        Object service = service(reference);
        if (service instanceof Library library) {
            return library;
        }
        return service instanceof Definition definition ? new Provider.Single(definition) : null;
    }

    private <T> void collect(Class<T> type, Lease lease, List<T> services) {
        for (ServiceReference<?> reference : visible(type.getName(), null, lease)) {
            Object service = service(reference);
            if (type.isInstance(service)) {
                services.add(type.cast(service));
            }
        }
    }

    /** The best ranked first. */
    private List<ServiceReference<?>> visible(@Nullable String type, @Nullable String filter, Lease lease) {
        ServiceReference<?>[] found;
        try {
            found = context.getServiceReferences(type, filter);
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(e);
        }
        List<ServiceReference<?>> visible = new ArrayList<>();
        for (ServiceReference<?> reference : found == null ? new ServiceReference<?>[0] : found) {
            Bundle bundle = reference.getBundle();
            if (bundle != null && lease.sees(bundle.getBundleId())) {
                visible.add(reference);
            }
        }
        visible.sort(Collections.reverseOrder());
        return visible;
    }

    private @Nullable Object service(ServiceReference<?> reference) {
        Object service = held.get(reference);
        if (service == null) {
            service = context.getService(reference);
            if (service != null) {
                held.put(reference, service);
            }
            if (reference.getBundle() == null) {
                held.remove(reference);
            }
        }
        return service;
    }
}
