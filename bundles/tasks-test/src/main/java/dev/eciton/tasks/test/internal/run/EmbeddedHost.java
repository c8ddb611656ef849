package dev.eciton.tasks.test.internal.run;

import dev.eciton.api.Build;
import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.java.jvm.EmbeddedProgram;
import dev.eciton.tasks.java.jvm.SystemProperties;
import dev.eciton.tasks.process.ChildProcess;
import dev.eciton.tasks.test.internal.result.Transcript;
import dev.eciton.tasks.test.runner.Request;
import dev.eciton.tasks.test.runner.Runner;
import dev.eciton.tasks.test.runner.Selection;
import dev.eciton.types.state.Digest;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Runs tests in the JVM of the build, where a call to exit throws. Not thread-safe. */
final class EmbeddedHost implements Host {
    /** After this long, a change to a file shows in its times. */
    private static final long SETTLING_MILLIS = 30;

    private final long created = System.currentTimeMillis();
    private final Task task;
    private final Setup setup;
    private final Path runner;
    private final Callable<Host> standIn;
    private @Nullable EmbeddedProgram program;
    private long opened;

    /** The stand-in runs the tests if they cannot have their system properties here. */
    EmbeddedHost(Task task, Setup setup, Path runner, Callable<Host> standIn) {
        this.task = task;
        this.setup = setup;
        this.runner = runner;
        this.standIn = standIn;
    }

    @Override
    public Digest settings() {
        return Digest.of(List.of(
                        runner.toFile().getName(),
                        setup.classPath(),
                        setup.options().standIn(),
                        ZoneId.systemDefault(),
                        String.valueOf(setup.embedded().permissions()))
                .toString());
    }

    @Override
    public String blindSpot() {
        return "";
    }

    @Override
    public void startAhead() {}

    @Override
    public ChildProcess.Result run(
            Request request, List<Selection> classes, Transcript transcript, Task log, Runnable launched)
            throws IOException {
        launched.run();
        Build build = task.getProject().getBuild();
        for (Selection selection : classes) {
            Optional<Runnable> loan = setup.embedded().restoring()
                    ? SystemProperties.of(build).lend(setup.options().systemProperties(false))
                    : Optional.of(() -> {});
            if (loan.isEmpty()) {
                return runInStandIn(request, classes.subList(transcript.position(), classes.size()), transcript, log);
            }
            EmbeddedProgram current;
            AtomicBoolean goOn = new AtomicBoolean();
            AtomicInteger status = new AtomicInteger();
            try {
                current = program();
                build.withStreams(
                        null,
                        output(transcript, false),
                        output(transcript, true),
                        () -> status.set(call(current, request, selection, transcript, goOn)));
            } finally {
                loan.get().run();
            }
            current.classes().getLookups().ifPresent(names -> transcript.lookedUp(names, opened));
            transcript.settle();
            if (current.hasExited()) {
                close();
                return new ChildProcess.Result(status.get(), false);
            }
            if (setup.embedded().reloading()) {
                close();
            }
            if (!goOn.get()) {
                break;
            }
        }
        transcript.done();
        return new ChildProcess.Result(0, false);
    }

    private ChildProcess.Result runInStandIn(Request request, List<Selection> classes, Transcript transcript, Task log)
            throws IOException {
        log.log("Forking the tests, because a program beside them has other system properties", Project.MSG_VERBOSE);
        try (Host host = standIn.call()) {
            return host.run(request, classes, transcript, log, () -> {});
        } catch (IOException | RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IOException(e);
        }
    }

    private EmbeddedProgram program() throws IOException {
        if (program == null) {
            List<Path> entries =
                    new ArrayList<>(setup.classPath().stream().map(Path::of).toList());
            entries.add(runner);
            try {
                Thread.sleep(
                        Math.max(0, Math.min(SETTLING_MILLIS, created + SETTLING_MILLIS - System.currentTimeMillis())));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IOException("Interrupted", e);
            }
            opened = System.currentTimeMillis();
            program = new EmbeddedProgram(
                    task,
                    task.getProject().getBuild().openIsolatedClassSpace(entries),
                    setup.embedded().permissions());
        }
        return program;
    }

    private int call(
            EmbeddedProgram in, Request request, Selection selection, Transcript transcript, AtomicBoolean goOn) {
        try {
            Method entry = in.classes()
                    .loadClass(Runner.class.getName())
                    .getMethod("runEmbedded", byte[].class, OutputStream.class);
            byte[] encoded = request.encode(List.of(selection));
            return in.run(
                            selection.className(),
                            () -> goOn.getAndSet((Boolean) entry.invoke(null, encoded, transcript)),
                            0)
                    .exitCode();
        } catch (ReflectiveOperationException | ExecutionException e) {
            throw new BuildException(
                    "Cannot run " + selection.className() + ": " + Objects.requireNonNullElse(e.getCause(), e),
                    e,
                    task.getLocation());
        }
    }

    private static OutputStream output(Transcript transcript, boolean error) {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                transcript.output(Arrays.copyOfRange(bytes, offset, offset + length), error);
            }
        };
    }

    @Override
    public void close() {
        if (program != null) {
            program.release();
            program = null;
        }
    }
}
