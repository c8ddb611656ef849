package dev.eciton.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Installation;
import dev.eciton.itests.support.Locations;
import dev.eciton.itests.support.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** How daemons come and go. Each test has a user folder of its own. */
@Tag("slow")
class DaemonLifeIT {
    @TempDir
    Path folder;

    private Path project;
    private Path userHome;

    /** The native client, if the distribution has one. */
    String client() {
        return "native";
    }

    private Eciton eciton(String... options) {
        return Eciton.in(project)
                .userHome(userHome)
                .daemon()
                .env("ECITON_CLIENT", client())
                .env("ECITON_OPTS", "-Deciton.archive=false " + String.join(" ", options));
    }

    private long onlyDaemon() {
        List<Long> daemons = Probes.daemons(eciton());
        assertThat(daemons).hasSize(1);
        return daemons.get(0);
    }

    @BeforeEach
    void makeProject() throws IOException {
        project = Probes.project(folder.resolve("project"));
        userHome = folder.resolve("user");
    }

    @AfterEach
    void stop() {
        eciton().run("--stop").assertSuccess();
    }

    @Test
    void aKilledDaemonIsReportedAndItsDamagedFilesAreReplaced() throws Exception {
        Process client = Probes.startWaiting(eciton(), project);
        long daemon = onlyDaemon();
        ProcessHandle.of(daemon).orElseThrow().destroyForcibly();
        Files.createFile(project.resolve("go"));
        assertThat(Probes.exitCode(client)).isEqualTo(1);
        assertThat(project.resolve("log")).content().contains("the daemon (process " + daemon + ") ended unexpectedly");
        Probes.awaitEnd(Probes.child(project));
        assertThat(Probes.daemons(eciton())).isEmpty();

        for (File file : userHome.resolve("daemon").toFile().listFiles()) {
            Files.delete(file.toPath());
            Files.writeString(file.toPath(), "\0garbage");
        }
        assertThat(eciton().run("hello").assertSuccess().err()).isEmpty();
        assertThat(onlyDaemon()).isNotEqualTo(daemon);
    }

    @Test
    void aTaskThatEndsTheJvmIsNamed() {
        assertThat(eciton().run("-Daction=exit").assertFailure().err())
                .contains(Probe.class.getName() + " ended the JVM", "ended unexpectedly");
        assertThat(eciton().run("--no-daemon", "-Daction=exit").assertFailure().err())
                .contains(Probe.class.getName() + " ended the JVM");
    }

    @Test
    void retiresWhenABuildLeavesThreadsOrFillsTheHeap() throws Exception {
        for (String action : List.of("linger", "hoard")) {
            eciton("-Xmx96m").run("hello").assertSuccess();
            long daemon = onlyDaemon();
            eciton("-Xmx96m").run("-Daction=" + action);
            Probes.awaitEnd(daemon);
            assertThat(userHome.resolve("daemon/0.err"))
                    .content()
                    .contains(action.equals("linger") ? "left threads" : "short of memory");
        }
    }

    @Test
    void replacementsComeInPairsOnceEachTakesOneBuildAndStopEndsThemAll() throws Exception {
        for (int build = 0; build < 3; build++) {
            eciton().run("-Daction=linger");
        }
        List<Long> daemons = Probes.daemons(eciton());
        assertThat(daemons).hasSize(2);
        assertThat(eciton().run("-v", "-Daction=linger").err()).contains(" replaces daemon ", "left threads");
        assertThat(eciton().run("--stop").out()).contains("Stopped 2 daemons");
        assertThat(Probes.daemons(eciton())).isEmpty();
        assertThat(userHome.resolve("daemon")).isDirectoryNotContaining("glob:**.{socket,next}");
    }

    @Test
    void aBusyDaemonIsReplacedByOneWithTheOptimizingCompiler() {
        Eciton eciton = eciton("-Deciton.daemon.optimize.seconds=1");
        for (int build = 0; build < 2; build++) {
            eciton.run("-Daction=work").assertSuccess();
        }
        assertThat(eciton.run("--status").out()).contains("2 builds").doesNotContain("optimizing");
        eciton.run("-Daction=work").assertSuccess();
        assertThat(eciton.run("-v", "hello").err()).contains("replaces daemon", "optimizing compiler");
        assertThat(ProcessHandle.of(onlyDaemon())
                        .orElseThrow()
                        .info()
                        .commandLine()
                        .orElseThrow())
                .contains("optimizing.options");
    }

    @Test
    void exitsWhenIdleAndNeverHoldsItsClientsPipe() throws Exception {
        Probes.inShell("\"$@\" | cat", eciton("-Deciton.daemon.idle.seconds=1").processBuilder("hello"))
                .assertSuccess();
        Probes.awaitEnd(Long.parseLong(
                Files.readString(userHome.resolve("daemon/0.lock")).strip()));
        assertThat(userHome.resolve("daemon/0.err")).content().contains("idle for 1 s");
    }

    @Test
    void theNumberIsBoundedAndTheIdleOneMakesWay() throws Exception {
        String one = "-Deciton.daemon.max=1";
        Process first = Probes.startWaiting(eciton(one), project);
        long daemon = onlyDaemon();
        assertThat(eciton(one).run("-v", "hello").assertSuccess().err()).contains("Building in this process");
        Files.createFile(project.resolve("go"));
        assertThat(Probes.exitCode(first)).isZero();

        assertThat(eciton(one)
                        .env("ANT_OPTS", "-Dx=y")
                        .run("-v", "hello")
                        .assertSuccess()
                        .err())
                .contains("differs in ANT_OPTS");
        assertThat(onlyDaemon()).isNotEqualTo(daemon);
    }

    @Test
    void aRebuiltDistributionGetsANewDaemon() throws Exception {
        userHome = folder.resolve("too long a name for a socket ".repeat(4).strip());
        Installation copy = Installation.copiedTo(folder.resolve("copy"));
        eciton().script(copy.script()).run("hello").assertSuccess();
        long daemon = onlyDaemon();
        Files.setLastModifiedTime(
                copy.home().resolve("bundles/dev.eciton.engine.jar"), FileTime.fromMillis(86_400_000));
        assertThat(eciton().script(copy.script())
                        .run("-v", "hello")
                        .assertSuccess()
                        .err())
                .contains("differs in revision");
        Probes.awaitEnd(daemon);
        assertThat(onlyDaemon()).isNotEqualTo(daemon);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutACCompilerTheJavaClientDoesTheJob() throws Exception {
        Installation copy = Installation.copiedTo(folder.resolve("copy"));
        // A client that is older than its sources must not stay either.
        Outcome outcome = Probes.inShell(
                "touch -c -t 200001010000 \"$2\"/libexec/*; CC=no-such-compiler sh \"$@\"",
                new ProcessBuilder(
                        Locations.root() + "/launcher/src/main/c/build",
                        copy.home().toString()));
        assertThat(outcome.assertSuccess().out()).contains("no native client");
        assertThat(copy.home().resolve("libexec")).doesNotExist();

        eciton().script(copy.script()).run("hello").assertSuccess();
        assertThat(eciton().script(copy.script()).run("hello").assertSuccess().err())
                .isEmpty();

        assertThat(eciton().run("--status").out()).contains("2 builds");
    }

    @Test
    void aDaemonThatCannotSwitchServesOnlyItsLikes() throws Exception {
        Installation copy = Installation.copiedTo(folder.resolve("copy"));
        Files.writeString(copy.home().resolve("config/daemon.options"), "");
        assertThat(eciton().script(copy.script())
                        .env("COLOUR", "red")
                        .run("-Daction=look")
                        .out())
                .contains("variable red red", "child " + project + " red");
        assertThat(eciton().script(copy.script())
                        .env("COLOUR", "red")
                        .run("-v", "hello")
                        .err())
                .isEmpty();
        assertThat(eciton().script(copy.script())
                        .env("COLOUR", "blue")
                        .run("-v", "-Daction=look")
                        .output())
                .contains("cannot change its variable COLOUR", "variable blue blue");
    }

    @Test
    void stopCancelsARunningBuild() throws Exception {
        Process client = Probes.startWaiting(eciton(), project);
        assertThat(eciton().run("--stop").out()).contains("Stopped 1 daemon");
        assertThat(Probes.exitCode(client)).isEqualTo(1);
        assertThat(project.resolve("log")).content().contains("being stopped");
        Probes.awaitEnd(Probes.child(project));
    }

    @Test
    void severalFirstRunsDoNotTripOverEachOther() throws Exception {
        List<CompletableFuture<Outcome>> runs = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            runs.add(CompletableFuture.supplyAsync(
                    () -> eciton("-Deciton.daemon.max=2").run("hello"), work -> new Thread(work).start()));
        }
        for (CompletableFuture<Outcome> run : runs) {
            assertThat(run.get().assertSuccess().out()).containsOnlyOnce("[echo] hello");
            assertThat(run.get().err()).isEmpty();
        }
        assertThat(Probes.daemons(eciton())).hasSizeBetween(1, 2);
    }
}
