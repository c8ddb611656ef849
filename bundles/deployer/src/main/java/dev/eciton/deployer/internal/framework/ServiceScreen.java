package dev.eciton.deployer.internal.framework;

import java.util.Collection;
import java.util.Map;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.hooks.service.EventListenerHook;
import org.osgi.framework.hooks.service.FindHook;
import org.osgi.framework.hooks.service.ListenerHook;

/** Hides from a deployed bundle the services of revisions that it is not in service with. Thread-safe. */
public final class ServiceScreen implements FindHook, EventListenerHook {
    private final Hooks hooks;

    public ServiceScreen(Hooks hooks) {
        this.hooks = hooks;
    }

    @Override
    public void find(
            BundleContext context,
            String name,
            String filter,
            boolean allServices,
            Collection<ServiceReference<?>> references) {
        references.removeIf(reference -> hides(reference, context));
    }

    /** Everyone hears that a service leaves, in case they had it from before. */
    @Override
    public void event(ServiceEvent event, Map<BundleContext, Collection<ListenerHook.ListenerInfo>> listeners) {
        if (event.getType() == ServiceEvent.REGISTERED || event.getType() == ServiceEvent.MODIFIED) {
            listeners.keySet().removeIf(context -> hides(event.getServiceReference(), context));
        }
    }

    private boolean hides(ServiceReference<?> service, BundleContext from) {
        Bundle provider = service.getBundle();
        try {
            return provider != null && hooks.keepsApart(from.getBundle(), provider);
        } catch (IllegalStateException e) {
            // The context's bundle has stopped.
            return false;
        }
    }
}
