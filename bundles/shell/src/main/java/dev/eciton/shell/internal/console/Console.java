package dev.eciton.shell.internal.console;

import dev.eciton.api.BuildException;
import dev.eciton.cli.Command;
import dev.eciton.cli.Invocation;
import dev.eciton.shell.internal.commands.Context;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.apache.felix.service.command.CommandProcessor;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** One shell, from its first command to its exit code. */
final class Console {
    private static final long STOP_MILLIS = 500;

    private final BundleContext bundle;
    private final Services services;
    private final Invocation invocation;
    private final Context context;

    Console(BundleContext bundle, Services services, Command command, List<String> flags) {
        this.bundle = bundle;
        this.services = services;
        invocation = command.invocation();
        context = new Context(flags, command.request(), invocation.terminal());
    }

    int run() {
        ServiceReference<CommandProcessor> reference = bundle.getServiceReference(CommandProcessor.class);
        if (reference == null || !(bundle.getService(reference) instanceof CommandProcessorImpl processor)) {
            throw new BuildException("--shell needs the bundle org.apache.felix.gogo.runtime");
        }
        StockCommands.addTo(processor, bundle);
        try (Source source = openSource();
                Interpreter interpreter = new Interpreter(processor, source, invocation, context, services)) {
            return drive(source, interpreter);
        } catch (IOException e) {
            throw new BuildException("The shell cannot use its input: " + e.getMessage(), e);
        }
    }

    private Source openSource() {
        Path history = Path.of(bundle.getProperty("eciton.user.home"), "shell-history");
        Optional<Source> terminal =
                invocation.terminal() ? Keyboard.open(history, services, context) : Optional.empty();
        return terminal.orElseGet(() -> new Script(invocation.in()));
    }

    /** A signal interrupts this thread. Another reads, because a read may not be interruptible. */
    private int drive(Source source, Interpreter interpreter) {
        FutureTask<Integer> session = new FutureTask<>(() -> {
            source.feed(interpreter);
            return interpreter.exitCode();
        });
        Thread reader = new Thread(session, "eciton-shell");
        reader.setDaemon(true);
        reader.start();
        try {
            return session.get();
        } catch (InterruptedException e) {
            interpreter.exit(1);
            stop(reader);
            return 1;
        } catch (ExecutionException e) {
            throw new BuildException("The shell failed: " + e.getCause(), e.getCause());
        }
    }

    /** Gives the line editor a moment to put the terminal back as it was. */
    private static void stop(Thread reader) {
        reader.interrupt();
        try {
            reader.join(STOP_MILLIS);
        } catch (InterruptedException again) {
            Thread.currentThread().interrupt();
        }
    }
}
