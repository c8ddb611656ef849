package dev.eciton.cli.internal;

import dev.eciton.cli.CommandLine;
import dev.eciton.cli.Invocation;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntBiFunction;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Runs arguments and an environment with the process's own folder and streams. It has a type of the JDK's, so that a
 * launcher outside the framework can call it.
 */
@Component(property = "eciton.role=command-line")
public final class ProcessEntry implements ToIntBiFunction<List<String>, Map<String, String>> {
    private final CommandLine commandLine;
    private final boolean terminal;

    @Activate
    public ProcessEntry(BundleContext context, @Reference CommandLine commandLine) {
        this.commandLine = commandLine;
        this.terminal = Boolean.parseBoolean(context.getProperty("eciton.terminal"));
    }

    @Override
    public int applyAsInt(List<String> arguments, Map<String, String> environment) {
        // Unbuffered, so that a child process can inherit the input and find all that the build has not read.
        InputStream in = new FileInputStream(FileDescriptor.in);
        return commandLine
                .run(new Invocation(arguments, Path.of(""), environment, in, System.out, System.err, terminal))
                .code();
    }
}
