package dev.eciton.shell.internal.console;

import dev.eciton.api.BuildException;
import dev.eciton.api.deploy.Deployer;
import dev.eciton.api.engine.Engine;
import dev.eciton.cli.Command;
import dev.eciton.cli.CommandLine;
import dev.eciton.cli.Extension;
import dev.eciton.cli.Flag;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Declares {@code --shell}. It must load without Gogo, which is there only once the flag has been given. */
@Component(property = "service.ranking:Integer=1000000")
public final class ShellFlag implements Extension {
    private static final String NAME = "--shell";

    private final BundleContext context;
    private final Services services;
    private final AtomicBoolean open = new AtomicBoolean();

    @Activate
    public ShellFlag(
            BundleContext context,
            @Reference Engine engine,
            @Reference Deployer deployer,
            @Reference CommandLine commandLine) {
        this.context = context;
        this.services = new Services(engine, deployer, commandLine);
    }

    @Override
    public List<Flag> flags() {
        return List.of(new Flag(NAME, "", "open a shell; the other flags apply to each of its builds"));
    }

    @Override
    public int run(Command command) {
        if (!command.request().targets().isEmpty()) {
            throw new BuildException("--shell takes no targets")
                    .withHint("In the shell, type: run "
                            + String.join(" ", command.request().targets()));
        }
        // Only the launcher sets this. Any other container has a shell of its own on the process's streams.
        if (context.getProperty("eciton.launcher") == null || open.getAndSet(true)) {
            throw new BuildException("--shell cannot be used inside a shell");
        }
        try {
            List<String> flags = command.invocation().arguments().stream()
                    .filter(word -> !word.equals(NAME))
                    .toList();
            return new Console(context, services, command, flags).run();
        } finally {
            open.set(false);
        }
    }
}
