package dev.eciton.shell.internal.commands;

import dev.eciton.api.BuildException;
import dev.eciton.api.engine.Engine;
import dev.eciton.api.engine.RunningBuild;
import dev.eciton.cli.CommandLine;
import dev.eciton.cli.Invocation;
import dev.eciton.cli.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts, lists and cancels builds. */
final class Builds {
    private final Engine engine;
    private final CommandLine commandLine;
    private final Relay relay;

    Builds(Engine engine, CommandLine commandLine, Relay relay) {
        this.engine = engine;
        this.commandLine = commandLine;
        this.relay = relay;
    }

    void run(Call call) {
        invoke(call, call.arguments());
    }

    void targets(Call call) {
        invoke(
                call,
                Stream.concat(Stream.of("-projecthelp"), call.arguments().stream())
                        .toList());
    }

    private void invoke(Call call, List<String> arguments) {
        Context context = call.context();
        try (Relay.Input in = relay.input(call.in())) {
            Invocation invocation = new Invocation(
                    context.argumentsWith(arguments),
                    call.folder(),
                    context.request().environment(),
                    in,
                    call.out(),
                    call.err(),
                    call.ownsTerminal());
            call.exitWith(commandLine.run(invocation).code());
        } finally {
            // The interrupt has cancelled the build. Left set, it would close the session's streams.
            Thread.interrupted();
        }
    }

    void list(Call call) {
        List<RunningBuild> builds = engine.builds();
        Table table = new Table().row("ID", "TIME", "TARGET", "BUILD FILE");
        for (RunningBuild build : builds) {
            table.row(
                    String.valueOf(build.id()),
                    Duration.between(build.started(), Instant.now()).toSeconds() + " s",
                    build.currentTarget().orElse("-"),
                    build.request().buildFile().toString());
        }
        call.print(builds.isEmpty() ? List.of("No build is running.") : table.lines());
    }

    void cancel(Call call) {
        List<RunningBuild> running = engine.builds();
        List<RunningBuild> chosen = call.arguments().isEmpty()
                ? List.of(only(running))
                : call.arguments().stream()
                        .distinct()
                        .map(id -> byId(running, id))
                        .toList();
        chosen.forEach(RunningBuild::cancel);
        for (RunningBuild build : chosen) {
            call.out()
                    .println(
                            "Build " + build.id() + (build.await().cancelled() ? " was cancelled." : " had finished."));
        }
    }

    private static RunningBuild only(List<RunningBuild> running) {
        if (running.size() != 1) {
            throw new BuildException(
                    running.isEmpty() ? "No build is running" : "Name the builds to cancel: " + ids(running));
        }
        return running.get(0);
    }

    private static RunningBuild byId(List<RunningBuild> running, String id) {
        return running.stream()
                .filter(build -> String.valueOf(build.id()).equals(id))
                .findFirst()
                .orElseThrow(() ->
                        new BuildException("No running build has the id " + id).withHint("Running: " + ids(running)));
    }

    private static String ids(List<RunningBuild> builds) {
        return builds.isEmpty()
                ? "none"
                : builds.stream().map(build -> String.valueOf(build.id())).collect(Collectors.joining(", "));
    }
}
