package dev.eciton.deployer.internal.mediator;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.ServiceException;
import org.osgi.framework.ServiceFactory;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleWiring;

/** Registers a bundle's {@code ServiceLoader} providers as services of its own, each time that it starts. */
final class Registrar implements SynchronousBundleListener {
    private static final String MEDIATOR = "serviceloader.mediator";

    private final Mediator mediator;

    Registrar(Mediator mediator) {
        this.mediator = mediator;
    }

    @Override
    public void bundleChanged(BundleEvent event) {
        if (event.getType() != BundleEvent.STARTED && event.getType() != BundleEvent.LAZY_ACTIVATION) {
            return;
        }
        Bundle bundle = event.getBundle();
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        if (wiring != null && mediator.serves(wiring, Mediator.REGISTRAR) && !isRegistered(bundle)) {
            wiring.getCapabilities(Mediator.NAMESPACE).forEach(capability -> register(bundle, capability));
        }
    }

    private static boolean isRegistered(Bundle bundle) {
        ServiceReference<?>[] services = bundle.getRegisteredServices();
        return services != null && Arrays.stream(services).anyMatch(service -> service.getProperty(MEDIATOR) != null);
    }

    private void register(Bundle bundle, BundleCapability capability) {
        Map<String, Object> properties = new HashMap<>(capability.getAttributes());
        String type = String.valueOf(properties.remove(Mediator.NAMESPACE));
        properties.keySet().removeIf(name -> name.startsWith("."));
        properties.put(MEDIATOR, mediator.bundleId());
        String only = capability.getDirectives().get("register");
        for (String provider : providers(bundle, type)) {
            if (only == null || only.equals(provider)) {
                bundle.getBundleContext()
                        .registerService(type, new Instances(bundle, provider), new Hashtable<>(properties));
            }
        }
    }

    private static Set<String> providers(Bundle bundle, String type) {
        Set<String> names = new LinkedHashSet<>();
        try {
            Enumeration<URL> files = bundle.getResources("META-INF/services/" + type);
            while (files != null && files.hasMoreElements()) {
                try (InputStream in = files.nextElement().openStream()) {
                    new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .map(line -> line.replaceFirst("#.*", "").strip())
                            .filter(line -> !line.isEmpty())
                            .forEach(names::add);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return names;
    }

    /** Gives each user an instance of its own. */
    private record Instances(Bundle bundle, String className) implements ServiceFactory<Object> {
        @Override
        public Object getService(Bundle user, ServiceRegistration<Object> registration) {
            try {
                return bundle.loadClass(className).getConstructor().newInstance();
            } catch (ReflectiveOperationException e) {
                throw new ServiceException("Cannot make the provider " + className, e);
            }
        }

        @Override
        public void ungetService(Bundle user, ServiceRegistration<Object> registration, Object service) {
            // A provider has no life cycle.
        }
    }
}
