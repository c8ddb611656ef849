package dev.eciton.cli.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.engine.Engine;
import dev.eciton.cli.CommandLine;
import dev.eciton.cli.Exit;
import dev.eciton.cli.Invocation;
import java.nio.file.InvalidPathException;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Parses an invocation and runs it. */
@Component
public final class CommandLineService implements CommandLine {
    private final BundleContext context;
    private final Engine engine;

    @Activate
    public CommandLineService(BundleContext context, @Reference Engine engine) {
        this.context = context;
        this.engine = engine;
    }

    @Override
    public Exit run(Invocation invocation) {
        try (Extensions extensions = new Extensions(context)) {
            Arguments arguments = new Arguments(invocation.arguments(), extensions::flags);
            return new Session(engine, context, extensions, invocation, arguments).run();
        } catch (BuildException e) {
            invocation.err().println(e.getReport());
        } catch (InvalidPathException e) {
            invocation.err().println("Not a file name: " + e.getMessage());
        } finally {
            invocation.out().flush();
            invocation.err().flush();
        }
        return new Exit(1, false);
    }
}
