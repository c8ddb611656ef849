package dev.eciton.engine.internal.registry;

import dev.eciton.api.BuildListener;
import dev.eciton.api.SubBuildListener;
import dev.eciton.api.deploy.Lease;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.engine.EffectsListener;
import dev.eciton.api.engine.TaskStep;
import dev.eciton.api.library.AttributeConverter;
import dev.eciton.api.library.Bridge;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Library;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceObjects;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;

/** Tracks the framework's services that extend the engine. Each is got on first use, and held until it leaves. */
public final class Whiteboard {
    private static final List<Class<?>> TYPES = List.of(
            Library.class,
            Definition.class,
            Bridge.class,
            AttributeConverter.class,
            TaskStep.class,
            BuildListener.class,
            SubBuildListener.class,
            EffectsListener.class);

    private final BundleContext context;
    private final ServiceTracker<Object, Tracked> tracker;

    /** A service that is not got until a build needs it, because that activates its component. */
    private final class Tracked {
        final ServiceReference<Object> reference;
        final List<String> types;
        private volatile @Nullable Object service;

        Tracked(ServiceReference<Object> reference) {
            this.reference = reference;
            this.types = List.of((String[]) reference.getProperty(Constants.OBJECTCLASS));
        }

        boolean is(Class<?> type) {
            return types.contains(type.getName());
        }

        boolean has(String property) {
            return reference.getProperty(property) != null;
        }

        @Nullable
        Object service() {
            Object known = service;
            if (known == null) {
                known = context.getService(reference);
                service = known;
            }
            return known;
        }
    }

    public Whiteboard(BundleContext context) {
        this.context = context;
        StringBuilder filter = new StringBuilder("(|(" + ComponentDefinition.NAME + "=*)");
        for (Class<?> type : TYPES) {
            filter.append("(objectClass=").append(type.getName()).append(')');
        }
        try {
            tracker = new ServiceTracker<>(context, context.createFilter(filter + ")"), null) {
                @Override
                public Tracked addingService(ServiceReference<Object> reference) {
                    return new Tracked(reference);
                }
            };
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(e);
        }
        tracker.open();
    }

    public void close() {
        tracker.close();
    }

    /** The registry as it stands, less what the lease or the request hides. */
    public Snapshot snapshot(Lease lease, BuildRequest request) {
        return snapshot(lease, request, lease::sees);
    }

    Snapshot snapshot(Lease lease, BuildRequest request, LongPredicate bundles) {
        Snapshot snapshot = new Snapshot(context, this, lease, request);
        List<Tracked> visible = new ArrayList<>();
        // The best ranked come first.
        for (Tracked tracked : tracker.getTracked().values()) {
            Bundle bundle = tracked.reference.getBundle();
            if (bundle != null && bundles.test(bundle.getBundleId())) {
                visible.add(tracked);
                if (tracked.is(Bridge.class)) {
                    snapshot.bridgeBundles.add(bundle);
                }
            }
        }
        for (Tracked tracked : visible) {
            Bundle bundle = tracked.reference.getBundle();
            boolean bridged = snapshot.bridgeBundles.contains(bundle);
            if (bundle != null && (!bridged || request.useBridge())) {
                addLibrary(tracked, bundle, bridged, snapshot);
                addOthers(tracked, bundle, snapshot);
            }
        }
        Collections.sort(snapshot.providers);
        return snapshot;
    }

    private void addLibrary(Tracked tracked, Bundle bundle, boolean bridged, Snapshot snapshot) {
        Object service = tracked.has(ComponentDefinition.NAME)
                ? new ComponentDefinition(context, tracked.reference, bundle)
                : tracked.is(Library.class) || tracked.is(Definition.class) ? tracked.service() : null;
        Library library = service instanceof Library whole
                ? whole
                : service instanceof Definition definition ? new Provider.Single(definition) : null;
        if (library != null) {
            snapshot.providers.add(new Provider(
                    library,
                    bundle,
                    tracked.reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer ranking ? ranking : 0,
                    (Long) tracked.reference.getProperty(Constants.SERVICE_ID),
                    bridged,
                    tracked.has(Library.STOCK)));
        }
    }

    private void addOthers(Tracked tracked, Bundle bundle, Snapshot snapshot) {
        if (tracked.is(Bridge.class) && tracked.service() instanceof Bridge bridge) {
            snapshot.bridges.add(bridge);
        }
        if (tracked.is(AttributeConverter.class) && tracked.service() instanceof AttributeConverter converter) {
            snapshot.converters.add(converter);
            if (tracked.has(Library.STOCK)) {
                snapshot.stock.add(converter);
            }
        }
        // Of two versions of a library, both would otherwise act on every build.
        BooleanSupplier wins =
                () -> tracked.has(Library.STOCK) || snapshot.lease().prefers(bundle.getBundleId());
        if (tracked.is(TaskStep.class) && wins.getAsBoolean() && tracked.service() instanceof TaskStep step) {
            snapshot.steps.add(step);
            if (tracked.has(Library.STOCK)) {
                snapshot.stock.add(step);
            }
        }
        if ((tracked.is(BuildListener.class) || tracked.is(SubBuildListener.class) || tracked.is(EffectsListener.class))
                && wins.getAsBoolean()) {
            ServiceObjects<?> objects = context.getServiceObjects(tracked.reference);
            if (objects != null && snapshot.borrow(objects) instanceof BuildListener listener) {
                snapshot.listeners.add(listener);
            }
        }
    }
}
