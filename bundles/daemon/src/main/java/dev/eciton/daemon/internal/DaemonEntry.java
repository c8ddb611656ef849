package dev.eciton.daemon.internal;

import dev.eciton.api.deploy.Deployer;
import dev.eciton.cli.CommandLine;
import dev.eciton.daemon.internal.client.Descriptors;
import dev.eciton.daemon.internal.client.Surroundings;
import dev.eciton.daemon.internal.jvm.Collector;
import dev.eciton.daemon.internal.jvm.JdkInternals;
import dev.eciton.daemon.internal.jvm.Libc;
import dev.eciton.daemon.internal.jvm.Memory;
import dev.eciton.daemon.internal.leftover.Leftovers;
import dev.eciton.daemon.internal.leftover.WatchedProperties;
import dev.eciton.protocol.Request;
import dev.eciton.protocol.Slot;
import java.io.File;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.net.URLConnection;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/**
 * Serves clients until the daemon retires or its thread is interrupted. Its arguments are the slot's name, then the
 * keys and values of its identity. It has a type of the JDK's, so that a launcher outside the framework can call it.
 */
@Component(property = "eciton.role=daemon")
public final class DaemonEntry implements ToIntBiFunction<List<String>, Map<String, String>> {
    private static final String IDLE_SECONDS = "eciton.daemon.idle.seconds";
    private static final String OPTIMIZE_SECONDS = "eciton.daemon.optimize.seconds";

    /** The system property by which {@code daemon.options} lets the daemon open the JDK's packages. */
    private static final String INTERNALS = "eciton.daemon.internals";

    private final BundleContext context;
    private final CommandLine commandLine;
    private final Deployer deployer;
    private final JdkInternals jdk;

    @Activate
    public DaemonEntry(
            BundleContext context,
            @Reference CommandLine commandLine,
            @Reference Deployer deployer,
            @Reference(cardinality = ReferenceCardinality.OPTIONAL) @Nullable Instrumentation agent) {
        this.context = context;
        this.commandLine = commandLine;
        this.deployer = deployer;
        this.jdk = new JdkInternals(agent, Boolean.parseBoolean(System.clearProperty(INTERNALS)));
    }

    @Override
    public int applyAsInt(List<String> arguments, Map<String, String> environment) {
        File userHome = new File(context.getProperty("eciton.user.home"));
        Slot slot = new Slot(userHome, arguments.get(0));
        for (String key : List.of(IDLE_SECONDS, OPTIMIZE_SECONDS)) {
            if (!String.valueOf(context.getProperty(key)).matches("[0-9]{1,9}")) {
                System.err.println(key + " must be a whole number, not \"" + context.getProperty(key) + "\"");
                return 1;
            }
        }
        // A jar that one build opened by URL must not be served to the next from a cache.
        URLConnection.setDefaultUseCaches("jar", false);
        try {
            serve(userHome, slot, Request.pairUp(arguments.subList(1, arguments.size())));
            return 0;
        } catch (IOException e) {
            System.err.println("Cannot listen on " + slot.socket() + ": " + e);
            return 1;
        }
    }

    private void serve(File userHome, Slot slot, Map<String, String> identity) throws IOException {
        // First of all, since the daemon's start has the JDK read settings that a fresh process leaves unread.
        WatchedProperties properties = WatchedProperties.install(jdk);
        File folder = Slot.folder(userHome);
        Libc libc = loadLibc(folder);
        Surroundings surroundings = Surroundings.best(folder, libc, jdk);
        Descriptors descriptors = new Descriptors(libc, jdk);
        Collector collector = new Collector(jdk);
        Memory memory = new Memory(jdk, collector);
        Occupancy occupancy = new Occupancy();
        Succession succession = new Succession(
                slot,
                seconds(OPTIMIZE_SECONDS),
                () -> jdk.used("com.sun.tools.javac.main.JavaCompiler").isPresent());
        Fit fit = new Fit(identity, userHome);
        try (Listener listener = new Listener(slot)) {
            Leftovers leftovers = new Leftovers(context, jdk, collector, memory, properties, descriptors::isReserved);
            Builds builds = new Builds(commandLine, leftovers);
            Daemon daemon = new Daemon(slot, occupancy, fit, surroundings, descriptors, builds, succession);
            listener.start(daemon::converse);
            succession
                    .inherited()
                    .ifPresent(handover -> new WarmUp(
                                    occupancy,
                                    builds,
                                    leftovers,
                                    deployer,
                                    new File(userHome, "cache/warm-up/" + slot.name()).toPath())
                            .run(handover.compiles()));
            succession.arrived();
            new Caretaker(daemon, occupancy, listener, memory, seconds(IDLE_SECONDS)).watch();
        }
        if (libc != null) {
            libc.exitPromptly(jdk);
        }
    }

    private Duration seconds(String key) {
        return Duration.ofSeconds(Long.parseLong(context.getProperty(key)));
    }

    private static @Nullable Libc loadLibc(File scratch) throws IOException {
        try {
            Libc libc = Libc.load(scratch.getCanonicalPath());
            libc.newSession();
            return libc;
        } catch (LinkageError | RuntimeException e) {
            System.err.println("The daemon cannot call the C library: " + e);
            return null;
        }
    }
}
