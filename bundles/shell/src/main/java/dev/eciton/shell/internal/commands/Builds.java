package dev.eciton.shell.internal.commands;

import dev.eciton.api.BuildException;
import dev.eciton.api.engine.Engine;
import dev.eciton.api.engine.RunningBuild;
import dev.eciton.cli.CommandLine;
import dev.eciton.cli.Invocation;
import dev.eciton.cli.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts, lists and cancels builds. */
final class Builds {
    private final Engine engine;
    private final CommandLine commandLine;
    private final Relay relay;
    private final List<Watch> watches = new CopyOnWriteArrayList<>();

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
        Watch watch = context.argumentsWith(arguments).contains("--watch") ? watch(call, arguments) : null;
        try (Relay.Input in = relay.input(call.in())) {
            Invocation invocation = new Invocation(
                    context.argumentsWith(arguments),
                    call.folder(),
                    context.request().environment(),
                    in,
                    call.out(),
                    call.err(),
                    call.ownsTerminal());
            int code = commandLine.run(invocation).code();
            // Cancelling is the one way to end a watch, and so no failure.
            call.exitWith(watch != null && Thread.currentThread().isInterrupted() ? 0 : code);
        } finally {
            if (watch != null) {
                watches.remove(watch);
                context.watches().remove(watch);
                watch.end();
            }
            // The interrupt has cancelled the build. Left set, it would close the session's streams.
            Thread.interrupted();
        }
    }

    private Watch watch(Call call, List<String> arguments) {
        // An inspection draws a number from the engine that no build will have.
        long id = engine.inspect(
                call.context().request(), project -> project.getBuild().getId());
        Watch watch = new Watch(id, arguments, call.out());
        watches.add(watch);
        call.context().watches().add(watch);
        return watch;
    }

    /** A build, or a watch with the build that it is running. */
    private record Job(long id, Instant started, String target, String subject, Supplier<String> cancel) {}

    private List<Job> jobs() {
        List<RunningBuild> builds = new ArrayList<>(engine.builds());
        List<Job> jobs = new ArrayList<>();
        for (Watch watch : watches) {
            Optional<RunningBuild> present = builds.stream().filter(watch::runs).findFirst();
            builds.removeIf(watch::runs);
            String target =
                    present.map(build -> build.currentTarget().orElse("-")).orElse("(watching)");
            jobs.add(new Job(watch.id(), watch.started(), target, watch.command(), () -> {
                watch.cancel();
                return "Watch " + watch.id() + " was cancelled.";
            }));
        }
        for (RunningBuild build : builds) {
            String file = build.request().buildFile().toString();
            jobs.add(new Job(build.id(), build.started(), build.currentTarget().orElse("-"), file, () -> {
                build.cancel();
                return "Build " + build.id() + (build.await().cancelled() ? " was cancelled." : " had finished.");
            }));
        }
        jobs.sort(Comparator.comparingLong(Job::id));
        return jobs;
    }

    void list(Call call) {
        call.print(listing());
    }

    List<String> listing() {
        List<Job> jobs = jobs();
        Table table = new Table().row("ID", "TIME", "TARGET", "BUILD FILE");
        for (Job job : jobs) {
            long seconds = Duration.between(job.started(), Instant.now()).toSeconds();
            table.row(String.valueOf(job.id()), seconds + " s", job.target(), job.subject());
        }
        return jobs.isEmpty() ? List.of("No build is running.") : table.lines();
    }

    void cancel(Call call) {
        call.print(cancel(call.arguments()));
    }

    List<String> cancel(List<String> ids) {
        List<Job> running = jobs();
        List<Job> chosen = ids.isEmpty()
                ? List.of(only(running))
                : ids.stream().distinct().map(id -> byId(running, id)).toList();
        return chosen.stream().map(job -> job.cancel().get()).toList();
    }

    private static Job only(List<Job> running) {
        if (running.size() != 1) {
            throw new BuildException(
                    running.isEmpty() ? "No build is running" : "Name the builds to cancel: " + ids(running));
        }
        return running.get(0);
    }

    private static Job byId(List<Job> running, String id) {
        return running.stream()
                .filter(job -> String.valueOf(job.id()).equals(id))
                .findFirst()
                .orElseThrow(() ->
                        new BuildException("No running build has the id " + id).withHint("Running: " + ids(running)));
    }

    private static String ids(List<Job> jobs) {
        return jobs.isEmpty()
                ? "none"
                : jobs.stream().map(job -> String.valueOf(job.id())).collect(Collectors.joining(", "));
    }
}
