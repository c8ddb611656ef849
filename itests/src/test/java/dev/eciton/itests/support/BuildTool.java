package dev.eciton.itests.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A build tool that runs as a process in a given folder. One instance can run many times. */
public abstract class BuildTool<T extends BuildTool<T>> {
    /** Settings of the person running the tests, which must not reach the tool. */
    private static final List<String> PERSONAL_VARIABLES =
            List.of("ANT_ARGS", "ANT_HOME", "ANT_OPTS", "CLASSPATH", "ECITON_OPTS", "JAVA_TOOL_OPTIONS");

    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();
    private String input = "";
    private Duration timeout = Duration.ofMinutes(2);

    BuildTool(Path folder) {
        this.folder = folder;
        environment.put("JAVA_HOME", System.getProperty("java.home"));
    }

    /** The program, and the arguments that precede the test's own. */
    abstract List<String> command();

    abstract T self();

    /** Writes a file below the working folder. */
    public T file(String name, String content) {
        try {
            Path file = folder.resolve(name);
            Files.createDirectories(file.getParent());
            Files.writeString(file, content);
            return self();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public T env(String name, String value) {
        environment.put(name, value);
        return self();
    }

    public T stdin(String text) {
        input = text;
        return self();
    }

    /** How long a run may take before it is killed and the test fails. */
    public T timeout(Duration limit) {
        timeout = limit;
        return self();
    }

    /** The process, not yet started, for a test that must talk to it or signal it while it runs. */
    public ProcessBuilder processBuilder(String... arguments) {
        List<String> command = new ArrayList<>(command());
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        PERSONAL_VARIABLES.forEach(builder.environment()::remove);
        builder.environment().putAll(environment);
        return builder;
    }

    /** Runs the tool to its end. */
    public Outcome run(String... arguments) {
        try {
            // Files, not pipes: a daemon that inherits a pipe would keep it open after its client has gone.
            Path streams = Files.createTempDirectory("eciton-streams");
            try {
                return run(processBuilder(arguments), streams);
            } finally {
                Folders.delete(streams);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError("Interrupted while waiting for " + command(), e);
        }
    }

    private Outcome run(ProcessBuilder builder, Path streams) throws IOException, InterruptedException {
        Path out = streams.resolve("out");
        Path err = streams.resolve("err");
        Process process = builder.redirectInput(
                        Files.writeString(streams.resolve("in"), input).toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            if (!process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new AssertionError(
                        builder.command() + " did not end within " + timeout + ":\n" + read(out) + read(err));
            }
            return new Outcome(process.exitValue(), read(out), read(err));
        } finally {
            if (process.isAlive()) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
            }
        }
    }

    private static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }
}
