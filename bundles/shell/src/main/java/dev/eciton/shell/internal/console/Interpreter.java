package dev.eciton.shell.internal.console;

import dev.eciton.api.BuildException;
import dev.eciton.api.deploy.Deployer;
import dev.eciton.api.engine.Engine;
import dev.eciton.api.engine.RunningBuild;
import dev.eciton.cli.Invocation;
import dev.eciton.shell.internal.commands.Context;
import java.io.PrintStream;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.CommandSessionImpl;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Result;
import org.jspecify.annotations.Nullable;

/** A Gogo session that runs commands one after another, reports their failures, and remembers them. */
final class Interpreter implements AutoCloseable {
    private static final Pattern BUILD = Pattern.compile("(eciton:)?run\\b");
    private static final Duration BUILD_START = Duration.ofSeconds(3);
    private static final long POLL_MILLIS = 10;

    private final CommandSession session;
    private final Context context;
    private final Engine engine;
    private final Deployer deployer;
    private final PrintStream out;
    private final PrintStream err;
    private final Set<Job> background = ConcurrentHashMap.newKeySet();
    private volatile boolean exiting;
    private volatile @Nullable Integer requestedCode;

    Interpreter(CommandProcessor processor, Source source, Invocation invocation, Context context, Services services) {
        this.context = context;
        engine = services.engine();
        deployer = services.deployer();
        out = invocation.out();
        err = invocation.err();
        session = processor.createSession(source.keyboard(), source.output(out), source.output(err));
        context.attach(session);
        session.currentDir(invocation.workingDir());
        session.put("SCOPE", "eciton:gogo:*");
        // A pattern in -Dincludes=*.java is for the build.
        session.put(CommandSession.OPTION_NO_GLOB, true);
        session.put("exit", (Function) (caller, arguments) -> exitCommand(arguments));
        session.setJobListener((job, before, now) -> jobChanged(job, now));
        if (!invocation.terminal()) {
            // Gogo takes every session for a terminal. A scheme that names no known part leaves all of them plain.
            session.put("GREP_COLORS", "no=0");
            session.put("LS_COLORS", "no=0");
        }
    }

    private void jobChanged(Job job, Job.Status status) {
        Result result = status == Job.Status.Done && job.parent() == null ? job.result() : null;
        if (result != null && !result.isSuccess()) {
            context.noteFailure();
        }
        if (status == Job.Status.Background) {
            background.add(job);
        } else {
            background.remove(job);
        }
    }

    CommandSession session() {
        return session;
    }

    /** Runs a command line, and returns when what it put in the foreground has ended. */
    void execute(String line) throws InterruptedException {
        Set<Job> jobs = Set.copyOf(background);
        Set<Long> builds = runningIds();
        try {
            updateLibraries();
            Object result = session.execute(line);
            if (result != null) {
                out.println(session.format(result, Converter.INSPECT));
            }
        } catch (InterruptedException interrupted) {
            context.noteFailure();
        } catch (Exception e) {
            context.noteFailure();
            err.println(explain(e));
        }
        if (isSessionClosed()) {
            exiting = true;
        } else if (!exiting) {
            context.awaitForeground();
            awaitBuildsOfNewJobs(jobs, builds);
        }
    }

    /** A library that has been deployed or replaced since the last line may have commands. */
    private void updateLibraries() {
        try {
            deployer.libraries();
        } catch (BuildException | IllegalStateException stopped) {
            // The line must run all the same: it may be the one that starts the deployer again.
        }
    }

    /** As when a command has stopped the framework. */
    private boolean isSessionClosed() {
        try {
            session.execute("");
            return false;
        } catch (Exception closed) {
            return true;
        }
    }

    private String explain(Exception failure) {
        if (failure instanceof CommandNotFoundException unknown) {
            List<String> names = commands().stream()
                    .map(name -> name.substring(name.indexOf(':') + 1))
                    .toList();
            return new BuildException("There is no command \"" + unknown.getCommand() + "\"")
                    .withHint("\"help\" lists the commands, and \"run TARGET\" runs a target.")
                    .suggesting(unknown.getCommand(), names)
                    .getReport();
        }
        return failure.getMessage() == null ? failure.toString() : failure.getMessage();
    }

    /** The commands' names, each with its scope. */
    List<String> commands() {
        return ((Set<?>) session.get(CommandSessionImpl.COMMANDS))
                .stream().map(String::valueOf).sorted().toList();
    }

    /** After {@code run &}, the next command must find the build. */
    private void awaitBuildsOfNewJobs(Set<Job> oldJobs, Set<Long> oldIds) throws InterruptedException {
        long deadline = System.nanoTime() + BUILD_START.toNanos();
        while (System.nanoTime() < deadline
                && background.stream()
                                .filter(job -> !oldJobs.contains(job)
                                        && BUILD.matcher(job.command()).lookingAt())
                                .count()
                        > runningIds().stream()
                                .filter(id -> !oldIds.contains(id))
                                .count()) {
            Thread.sleep(POLL_MILLIS);
        }
    }

    private Set<Long> runningIds() {
        Set<Long> ids = new HashSet<>(context.watchIds());
        engine.builds().stream().filter(build -> !context.isOfWatch(build)).forEach(build -> ids.add(build.id()));
        return ids;
    }

    void awaitBackground() throws InterruptedException {
        while (!exiting && !background.isEmpty()) {
            Thread.sleep(POLL_MILLIS);
        }
    }

    void interruptForeground() {
        Job job = session.foregroundJob();
        if (job != null) {
            job.interrupt();
        }
    }

    private @Nullable Object exitCommand(List<Object> arguments) {
        String code = arguments.stream().map(String::valueOf).collect(Collectors.joining(" "));
        if (!code.matches("\\d{0,3}")) {
            throw new IllegalArgumentException("Usage: exit [CODE]");
        }
        requestedCode = code.isEmpty() ? null : Integer.valueOf(code);
        exiting = true;
        return null;
    }

    void exit(int code) {
        requestedCode = code;
        exiting = true;
    }

    /** Ends with code 0 whatever has failed, unless a code has been asked for. */
    void forgiveFailures() {
        exit(Objects.requireNonNullElse(requestedCode, 0));
    }

    boolean exiting() {
        return exiting;
    }

    int exitCode() {
        return Objects.requireNonNullElse(requestedCode, context.failed() ? 1 : 0);
    }

    /** Cancels the builds that still run, and waits for their last words. */
    @Override
    public void close() {
        context.cancelWatches();
        List<RunningBuild> builds = engine.builds();
        builds.forEach(RunningBuild::cancel);
        builds.forEach(RunningBuild::await);
        session.close();
    }
}
