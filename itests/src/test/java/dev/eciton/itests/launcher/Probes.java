package dev.eciton.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Locations;
import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** Projects that run the {@link Probe}, and ways to watch processes. */
final class Probes {
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private Probes() {}

    /** Makes a project whose default target runs the probe with the property "action", and whose target "hello" greets. */
    static Path project(Path folder) throws IOException {
        copyClasses(Probe.class, folder);
        Files.writeString(folder.resolve("build.xml"), """
                <project default="probe">
                  <target name="hello"><echo>hello</echo></target>
                  <target name="probe">
                    <taskdef name="probe" classname="%s" classpath="classes"/>
                    <probe action="${action}"/>
                  </target>
                </project>
                """.formatted(Probe.class.getName()));
        return folder.toRealPath();
    }

    /** Copies a class of the tests, and those inside it, into a project's folder "classes". */
    static void copyClasses(Class<?> type, Path project) throws IOException {
        String path = type.getPackageName().replace('.', '/');
        Path to = Files.createDirectories(project.resolve("classes").resolve(path));
        try (DirectoryStream<Path> files = Files.newDirectoryStream(
                Locations.target().resolve("test-classes").resolve(path), type.getSimpleName() + "{,$*}.class")) {
            for (Path file : files) {
                Files.copy(file, to.resolve(file.getFileName()));
            }
        }
    }

    /** Starts a build that waits for a child process, and returns once it does. Its output goes to the file "log". */
    static Process startWaiting(Eciton eciton, Path project) throws Exception {
        Process client = eciton.processBuilder("-Daction=wait")
                .redirectErrorStream(true)
                .redirectOutput(project.resolve("log").toFile())
                .start();
        await("the build's child", () -> Files.exists(project.resolve("pid")) || !client.isAlive());
        assertThat(client.isAlive())
                .as(Files.readString(project.resolve("log")))
                .isTrue();
        return client;
    }

    static long child(Path project) throws IOException {
        return Long.parseLong(Files.readString(project.resolve("pid")).strip());
    }

    static int exitCode(Process process) throws InterruptedException {
        if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
            process.destroyForcibly();
            throw new AssertionError("The process did not end");
        }
        return process.exitValue();
    }

    /** The lines of {@code --status}, by process id. */
    static List<Long> daemons(Eciton eciton) {
        return eciton.run("--status")
                .assertSuccess()
                .out()
                .lines()
                .map(line -> Long.valueOf(line.split(" ")[0]))
                .toList();
    }

    /** An orphan that has ended stays a zombie where the first process does not reap. */
    static void awaitEnd(long pid) throws InterruptedException {
        await(
                "the end of process " + pid,
                () -> ProcessHandle.of(pid)
                        .flatMap(process -> process.info().command())
                        .isEmpty());
    }

    static void await(String what, BooleanSupplier condition) throws InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.getAsBoolean()) {
            assertThat(Instant.now()).as("waiting for " + what).isBefore(deadline);
            Thread.sleep(20);
        }
    }

    /** Runs a shell script in which {@code "$@"} is the given command. */
    static Outcome inShell(String script, ProcessBuilder command) throws Exception {
        command.command().addAll(0, List.of("sh", "-c", script, "sh"));
        Process process = command.redirectErrorStream(true).start();
        process.getOutputStream().close();
        CompletableFuture<String> output = CompletableFuture.supplyAsync(
                () -> process.inputReader(StandardCharsets.UTF_8).lines().collect(Collectors.joining("\n", "", "\n")));
        return new Outcome(exitCode(process), output.get(PATIENCE.toSeconds(), TimeUnit.SECONDS), "");
    }

    static String withoutTime(String log) {
        return log.replaceAll("Total time: .*", "Total time:");
    }
}
