package dev.eciton.launcher.framework;

import dev.eciton.launcher.connect.Connector;
import dev.eciton.launcher.host.Host;
import dev.eciton.launcher.host.LaunchException;
import dev.eciton.launcher.url.HandlerServices;
import java.io.IOException;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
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

/** A running Felix with Eciton's bundles. */
public final class Platform implements AutoCloseable {
    /** The role of the service that runs a command line. */
    public static final String COMMAND_LINE = "command-line";

    /** The role of the service that serves clients, and the section of the bundle list that provides it. */
    public static final String DAEMON = "daemon";

    private static final String ROLE = "eciton.role";
    private static final long STOP_MILLIS = 5_000;

    private final BundleCache cache;
    private final Sections sections;
    private final @Nullable Preloading preloading;
    private Framework framework;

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
        if (!embedded) {
            // It would fix the JVM's default time zone, which is the program's to choose.
            Warming.begin();
        }
        preloading = !embedded && Preloading.isPossible(host) ? new Preloading(host) : null;
        Settings settings = new Settings(host);
        Map<String, String> properties = settings.framework();
        Map<String, Map<String, String>> configurations = settings.configurations();
        if (!embedded) {
            properties.put("eciton.launcher", "true");
        }
        for (Map.Entry<String, String> addition : additions.entrySet()) {
            String present = properties.getOrDefault(addition.getKey(), "");
            properties.put(addition.getKey(), addition.getValue() + (present.isEmpty() ? "" : "," + present));
        }
        try {
            // File locks tell processes apart, but not two frameworks of one process.
            cache = embedded ? BundleCache.temporary() : BundleCache.acquire(host);
        } catch (IOException e) {
            throw new LaunchException("Cannot make a folder for the bundle cache", e);
        }
        properties.put(Constants.FRAMEWORK_STORAGE, cache.storage().getPath());
        boolean reused = cache.isUsed();
        framework = new Felix(properties, new Connector(new HandlerServices()));
        try {
            Sections started =
                    reused ? startFromCache(framework, list, configurations) : start(framework, list, configurations);
            if (started == null) {
                stop(framework);
                cache.clear();
                framework = new Felix(properties, new Connector(new HandlerServices()));
                started = start(framework, list, configurations);
            }
            sections = started;
            if (embedded) {
                sections.refuseProblems();
            }
        } catch (BundleException | RuntimeException | LinkageError e) {
            // The framework's threads would keep the process alive.
            close();
            throw e instanceof LaunchException known
                    ? known
                    : new LaunchException("Cannot start the OSGi framework", e);
        }
        sections.reportProblems();
    }

    /** Starts a section of the bundle list. */
    public void start(String section) {
        sections.accept(section);
    }

    /** Offers the bundles something of the launcher's as a service. */
    public <S> void publish(Class<S> type, S service) {
        framework.getBundleContext().registerService(type, service, null);
    }

    /** Calls the service that plays a role, with arguments and an environment, and gives its exit code. */
    @SuppressWarnings("unchecked") // the role fixes the type arguments
    public int call(String role, List<String> arguments, Map<String, String> environment) {
        Object service = find(framework, role);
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
        if (preloading != null) {
            preloading.cancel();
        }
        try (cache) {
            stop(framework);
        } catch (IOException | BundleException e) {
            System.err.println("eciton: the framework did not stop cleanly: " + e.getMessage());
        }
    }

    /** Gives null if the cache is damaged, which shows as an exception or as a missing service. */
    private @Nullable Sections startFromCache(
            Framework framework, BundleList list, Map<String, Map<String, String>> configurations) {
        try {
            Sections sections = start(framework, list, configurations);
            return find(framework, COMMAND_LINE) == null ? null : sections;
        } catch (BundleException | RuntimeException damaged) {
            return null;
        }
    }

    private Sections start(Framework framework, BundleList list, Map<String, Map<String, String>> configurations)
            throws BundleException {
        framework.init();
        BundleContext context = framework.getBundleContext();
        Sections sections = new Sections(list, context);
        sections.removeLeftovers();
        framework.start();
        context.registerService(Consumer.class.getName(), sections, new Hashtable<>(Map.of(ROLE, "starter")));
        if (!configurations.isEmpty()) {
            sections.start("settings");
            Configurations.deliver(context, configurations);
        }
        sections.install(BundleList.LIBRARIES);
        List<Bundle> always = sections.resolve(BundleList.ALWAYS);
        if (preloading != null) {
            preloading.begin(always);
        }
        sections.start(always);
        if (!list.section(BundleList.EMBEDDERS).isEmpty()) {
            sections.start(BundleList.DEPLOYED);
            sections.start(BundleList.EMBEDDERS);
        }
        return sections;
    }

    private static @Nullable Object find(Framework framework, String role) {
        BundleContext context = framework.getBundleContext();
        try {
            ServiceReference<?>[] references =
                    context.getServiceReferences(ToIntBiFunction.class.getName(), "(" + ROLE + "=" + role + ")");
            return references == null ? null : context.getService(references[0]);
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(role, e);
        }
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
