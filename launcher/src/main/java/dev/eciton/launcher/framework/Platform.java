package dev.eciton.launcher.framework;

import dev.eciton.launcher.host.Host;
import dev.eciton.launcher.host.LaunchException;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntBiFunction;
import org.apache.felix.framework.Felix;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.wiring.FrameworkWiring;

/** A running Felix with Eciton's bundles. As a service, it starts a section of the bundle list by name. */
public final class Platform implements AutoCloseable, Consumer<String> {
    private static final String ROLE = "eciton.role";
    private static final long STOP_MILLIS = 5_000;

    private final BundleList list;
    private final BundleCache cache;
    private final Framework framework;
    private final boolean embedded;

    /** Starts the framework and the bundles that every build needs. */
    public Platform(Host host) {
        this(host, new BundleList(host.home()), Map.of(), false);
    }

    /**
     * Starts the framework with a list's bundles.
     *
     * @param additions clauses to add to framework properties that are lists
     * @param embedded whether the process is another program's, which gets exceptions in place of warnings
     */
    Platform(Host host, BundleList list, Map<String, String> additions, boolean embedded) {
        Settings settings = new Settings(host);
        Map<String, String> properties = settings.framework();
        Map<String, Map<String, String>> configurations = settings.configurations();
        for (Map.Entry<String, String> addition : additions.entrySet()) {
            String present = properties.getOrDefault(addition.getKey(), "");
            properties.put(addition.getKey(), addition.getValue() + (present.isEmpty() ? "" : "," + present));
        }
        this.list = list;
        this.embedded = embedded;
        try {
            // File locks tell processes apart, but not two frameworks of one process.
            cache = embedded ? BundleCache.temporary() : BundleCache.acquire(host);
            properties.put(Constants.FRAMEWORK_STORAGE, cache.storage().getPath());
            framework = boot(properties, cache, list);
        } catch (IOException | BundleException e) {
            throw new LaunchException("Cannot start the OSGi framework", e);
        }
        framework
                .getBundleContext()
                .registerService(Consumer.class.getName(), this, new Hashtable<>(Map.of(ROLE, "starter")));
        try {
            if (!configurations.isEmpty()) {
                accept("settings");
                Configurations.deliver(framework.getBundleContext(), configurations);
            }
            install(BundleList.LIBRARIES);
            accept(BundleList.ALWAYS);
        } catch (LaunchException e) {
            close();
            throw e;
        }
    }

    /** Starts a section's bundles. One that cannot start is reported and left out. */
    @Override
    public synchronized void accept(String section) {
        List<Bundle> bundles = install(section);
        framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
        for (Bundle bundle : bundles) {
            try {
                bundle.start(Bundle.START_TRANSIENT);
            } catch (BundleException e) {
                report("cannot start " + bundle.getSymbolicName() + ": " + e.getMessage());
            }
        }
    }

    /** Calls the service that plays a role, with arguments and an environment, and gives its exit code. */
    @SuppressWarnings("unchecked") // the role fixes the type arguments
    public int call(String role, List<String> arguments, Map<String, String> environment) {
        BundleContext context = framework.getBundleContext();
        ServiceReference<?>[] references;
        try {
            references = context.getServiceReferences(ToIntBiFunction.class.getName(), "(" + ROLE + "=" + role + ")");
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(role, e);
        }
        Object service = references == null ? null : context.getService(references[0]);
        if (service == null) {
            throw new LaunchException(
                    "The " + role
                            + " service did not start. A bundle is missing or a setting is wrong; ECITON_OPTS=-Dfelix.log.level=2 tells more.");
        }
        return ((ToIntBiFunction<List<String>, Map<String, String>>) service).applyAsInt(arguments, environment);
    }

    /** The best service of an interface, held until the framework stops. */
    @Nullable
    Object service(String type) {
        BundleContext context = framework.getBundleContext();
        ServiceReference<?> reference = context.getServiceReference(type);
        return reference == null ? null : context.getService(reference);
    }

    @Override
    public void close() {
        try (cache) {
            stop(framework);
        } catch (IOException | BundleException e) {
            System.err.println("eciton: the framework did not stop cleanly: " + e.getMessage());
        }
    }

    private List<Bundle> install(String section) {
        List<Bundle> bundles = new ArrayList<>();
        for (File jar : list.section(section)) {
            try {
                bundles.add(framework.getBundleContext().installBundle(location(jar)));
            } catch (BundleException e) {
                report("cannot install " + jar + ": "
                        + Objects.requireNonNullElse(e.getCause(), e).getMessage());
            }
        }
        return bundles;
    }

    private void report(String problem) {
        if (embedded) {
            throw new LaunchException(problem);
        }
        System.err.println("eciton: " + problem);
    }

    private static Framework boot(Map<String, String> properties, BundleCache cache, BundleList list)
            throws BundleException {
        Framework framework = new Felix(properties);
        try {
            framework.init();
            List<File> permanent = new ArrayList<>(list.section(BundleList.ALWAYS));
            permanent.addAll(list.section(BundleList.LIBRARIES));
            keepOnly(permanent, framework);
        } catch (BundleException | RuntimeException corrupt) {
            stop(framework);
            cache.clear();
            framework = new Felix(properties);
        }
        framework.start();
        return framework;
    }

    /** Removes what an earlier process added to the cache, and what is no longer as it was installed. */
    private static void keepOnly(List<File> jars, Framework framework) throws BundleException {
        Set<String> locations = new HashSet<>();
        for (File jar : jars) {
            locations.add(location(jar));
        }
        for (Bundle bundle : framework.getBundleContext().getBundles()) {
            if (bundle.getBundleId() != 0) {
                BundleStartLevel level = bundle.adapt(BundleStartLevel.class);
                if (!locations.remove(bundle.getLocation())
                        || level.getStartLevel() != 1
                        || level.isPersistentlyStarted()) {
                    bundle.uninstall();
                }
            }
        }
    }

    private static String location(File jar) {
        return "reference:" + jar.toURI().toASCIIString();
    }

    private static void stop(Framework framework) throws BundleException {
        Thread.interrupted();
        framework.stop();
        try {
            framework.waitForStop(STOP_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
