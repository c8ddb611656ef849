package dev.eciton.cli.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.ExitStatusException;
import dev.eciton.api.Project;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.engine.BuildResult;
import dev.eciton.api.engine.Engine;
import dev.eciton.cli.Command;
import dev.eciton.cli.Exit;
import dev.eciton.cli.Extension;
import dev.eciton.cli.Invocation;
import dev.eciton.loggers.Loggers;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.BundleContext;

/** Carries out one parsed command line. */
final class Session {
    private final Engine engine;
    private final BundleContext context;
    private final Extensions extensions;
    private final Invocation invocation;
    private final Arguments arguments;
    private volatile boolean leftThreads;

    Session(Engine engine, BundleContext context, Extensions extensions, Invocation invocation, Arguments arguments) {
        this.engine = engine;
        this.context = context;
        this.extensions = extensions;
        this.invocation = invocation;
        this.arguments = arguments;
    }

    Exit run() {
        int code = 0;
        if (arguments.has(Option.HELP)) {
            Help.print(invocation.out(), extensions.flags());
        } else if (arguments.has(Option.VERSION)) {
            versions().forEach(invocation.out()::println);
        } else if (arguments.has(Option.STATUS) || arguments.has(Option.STOP)) {
            throw new BuildException("--status and --stop work only with the eciton script");
        } else if (arguments.has(Option.DIAGNOSTICS)) {
            new Diagnostics(invocation.out()).print(version(), context, engine, Requests.from(arguments, invocation));
        } else if (arguments.has(Option.COMPLETE)) {
            completions(arguments.value(Option.COMPLETE).orElseThrow()).forEach(invocation.out()::println);
        } else {
            code = runFrom(
                    extensions.chosenBy(arguments.extensionFlags().keySet()), Requests.from(arguments, invocation));
        }
        return new Exit(code, leftThreads);
    }

    private List<String> completions(String kind) {
        return switch (kind) {
            case "flags" ->
                Help.everySpelling(extensions.flags()).stream()
                        .map(flag -> flag.name() + "|" + flag.argument() + "|" + flag.help())
                        .toList();
            case "targets" -> TargetNames.in(BuildFiles.locate(arguments, invocation));
            default -> throw new BuildException("--complete takes \"flags\" or \"targets\", not \"" + kind + "\"");
        };
    }

    private int runFrom(List<Extension> chain, BuildRequest request) {
        try {
            return chain.isEmpty()
                    ? process(request)
                    : chain.get(0).run(new Link(chain.subList(1, chain.size()), request));
        } catch (BuildException e) {
            invocation.err().println(Loggers.describe(e, arguments.verbose()));
            return e instanceof ExitStatusException exit ? exit.getStatus() : 1;
        }
    }

    private int process(BuildRequest request) {
        PrintStream out = invocation.out();
        if (arguments.verbose()) {
            out.println(version());
        }
        if (arguments.has(Option.EXEC_DEBUG)) {
            out.println(ProcessHandle.current().info().commandLine().orElse(System.getProperty("java.home")));
        }
        Path file = request.buildFile();
        if (!Files.exists(file)) {
            throw new BuildException("There is no build file " + file)
                    .withHint("Name one with -f, or have the folders above searched with -find.");
        }
        if (arguments.level() >= Project.MSG_INFO) {
            out.println("Buildfile: " + file);
        }
        try (BuildLog log = new BuildLog(arguments, invocation)) {
            if (arguments.has(Option.CHECK)) {
                return CheckReport.print(engine.check(request), log.out(), arguments.level());
            }
            if (arguments.has(Option.PROJECT_HELP)) {
                engine.inspect(log.attach(request), project -> {
                    project.load(file.toFile());
                    new ProjectHelp(project, arguments.level()).log();
                    return project;
                });
                return 0;
            }
            BuildResult result = engine.run(log.attach(request));
            if (result.leftThreads()) {
                leftThreads = true;
            }
            if (!result.succeeded()) {
                log.ensureReported(result.failure().orElseThrow());
            }
            return result.exitCode();
        }
    }

    /** Scripts look for Ant's line. */
    private List<String> versions() {
        BuildRequest request = BuildRequest.of(invocation.workingDir().resolve(BuildFiles.DEFAULT_NAME))
                .useBridge(!arguments.has(Option.NO_ANT))
                .build();
        String ant = engine.inspect(request, project -> String.valueOf(project.getProperty("ant.version")));
        return arguments.has(Option.AS_ANT) ? List.of(ant, version()) : List.of(version(), ant);
    }

    private String version() {
        return "Eciton version " + context.getBundle().getVersion();
    }

    /** What one extension of the chain sees. */
    private final class Link implements Command {
        private final List<Extension> rest;
        private final BuildRequest request;

        Link(List<Extension> rest, BuildRequest request) {
            this.rest = rest;
            this.request = request;
        }

        @Override
        public Invocation invocation() {
            return invocation;
        }

        @Override
        public Optional<String> value(String flag) {
            return Optional.ofNullable(arguments.extensionFlags().get(flag));
        }

        @Override
        public BuildRequest request() {
            return request;
        }

        @Override
        public int proceed(BuildRequest changed) {
            return runFrom(rest, changed);
        }
    }
}
