package dev.eciton.daemon.internal;

import dev.eciton.cli.CommandLine;
import dev.eciton.protocol.Request;
import dev.eciton.protocol.Slot;
import java.io.File;
import java.io.IOException;
import java.net.URLConnection;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntBiFunction;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Serves clients until the daemon is stopped or its thread interrupted. Its arguments are the slot's name, then the
 * keys and values of its identity. It has a type of the JDK's, so that a launcher outside the framework can call it.
 */
@Component(property = "eciton.role=daemon")
public final class DaemonEntry implements ToIntBiFunction<List<String>, Map<String, String>> {
    private static final String IDLE_SECONDS = "eciton.daemon.idle.seconds";

    private final BundleContext context;
    private final CommandLine commandLine;

    @Activate
    public DaemonEntry(BundleContext context, @Reference CommandLine commandLine) {
        this.context = context;
        this.commandLine = commandLine;
    }

    @Override
    public int applyAsInt(List<String> arguments, Map<String, String> environment) {
        Slot slot = new Slot(new File(context.getProperty("eciton.user.home")), arguments.get(0));
        String idle = String.valueOf(context.getProperty(IDLE_SECONDS));
        if (!idle.matches("[0-9]{1,9}")) {
            System.err.println(IDLE_SECONDS + " must be a whole number, not \"" + idle + "\"");
            return 1;
        }
        // A jar that one build opened by URL must not be served to the next from a cache.
        URLConnection.setDefaultUseCaches("jar", false);
        try {
            Map<String, String> identity = Request.pairUp(arguments.subList(1, arguments.size()));
            Surroundings surroundings =
                    Surroundings.best(Slot.folder(new File(context.getProperty("eciton.user.home"))));
            Daemon daemon = new Daemon(identity, surroundings, new Builds(commandLine, slot));
            try (Listener listener = new Listener(slot, daemon::converse)) {
                new Caretaker(daemon, listener, Duration.ofSeconds(Long.parseLong(idle))).watch();
            }
            return 0;
        } catch (IOException e) {
            System.err.println("Cannot listen on " + slot.socket() + ": " + e);
            return 1;
        }
    }
}
