package dev.eciton.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Locations;
import dev.eciton.itests.support.Outcome;
import dev.eciton.protocol.SmallFiles;
import java.io.File;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A daemon's builds are those of a fresh process. The tests share a user folder, and so mostly one daemon. */
class DaemonIT extends SharedUserFolder {
    private Path project;

    private static Eciton inProcess(Path folder) {
        return Eciton.in(folder).userHome(userHome).env("ECITON_OPTS", "-Deciton.archive=false");
    }

    /** The native client, if the distribution has one. */
    String client() {
        return "native";
    }

    private Eciton eciton(Path folder) {
        return inProcess(folder).daemon().env("ECITON_CLIENT", client());
    }

    @BeforeEach
    void makeProject() throws IOException {
        project = Probes.project(folder.resolve("one"));
    }

    @ParameterizedTest
    @MethodSource("jdks")
    void takesOnEachClientsProcessAndKeepsNothing(Path jdk) throws Exception {
        String home = jdk.toString();
        assertThat(eciton(project)
                        .env("JAVA_HOME", home)
                        .env("COLOUR", "red")
                        .env("GONE", "soon")
                        .run("-Daction=litter")
                        .assertSuccess()
                        .err())
                .isEmpty();
        assertThat(project.resolve("temporary")).doesNotExist();
        List<Long> daemons = Probes.daemons(eciton(project));

        Path other = Probes.project(folder.resolve("t w o"));
        String script = "umask 027; exec \"$@\"";
        Outcome warm = Probes.inShell(
                script,
                eciton(other).env("JAVA_HOME", home).env("COLOUR", "blue").processBuilder("-Daction=look"));
        Outcome fresh = Probes.inShell(
                script,
                inProcess(other).env("JAVA_HOME", home).env("COLOUR", "blue").processBuilder("-Daction=look"));

        assertThat(Probes.withoutTime(warm.assertSuccess().out()))
                .isEqualTo(Probes.withoutTime(fresh.out()))
                .contains(
                        "folder " + other + "/made",
                        "file 6 rw-r-----",
                        "variable blue blue",
                        "child " + other + " blue 0027",
                        "state 1 null");
        assertThat(eciton(project).env("JAVA_HOME", home).run("-Daction=look").out())
                .contains("variable null null", "child " + project + " none");
        assertThat(Probes.daemons(eciton(project))).isEqualTo(daemons);
    }

    @Test
    void givesTheStreamsAndExitCodeOfAFreshProcess() {
        String xml =
                "<project><echo>é ${x} ${java.home}</echo><echo level='error'>bad</echo><fail status='7' message='no'/></project>";
        Outcome warm = eciton(project).file("fail.xml", xml).run("-f", "fail.xml", "-Dx=a b");
        Outcome fresh = inProcess(project).run("-f", "fail.xml", "-Dx=a b");
        assertThat(warm.exitCode()).isEqualTo(fresh.exitCode()).isEqualTo(7);
        assertThat(warm.out()).isEqualTo(fresh.out()).contains("é a b");
        assertThat(Probes.withoutTime(warm.err()))
                .isEqualTo(Probes.withoutTime(fresh.err()))
                .contains("bad", "BUILD FAILED");
    }

    @Test
    void forwardsInputOnlyWhenTheBuildReadsIt() throws Exception {
        String input = "x".repeat(20_000) + "end";
        assertThat(eciton(project).stdin(input).run("-Daction=read").out()).contains("read " + input);
        assertThat(Probes.inShell(
                                "echo unread | { \"$@\"; cat; }",
                                eciton(project).processBuilder("hello"))
                        .out())
                .contains("hello")
                .endsWith("unread\n");
    }

    @Test
    void passesOnWhatAChildWritesToInheritedStreams() {
        assertThat(eciton(project)
                        .env("COLOUR", "green")
                        .run("-Daction=inherit")
                        .out())
                .containsSubsequence("probe:", "inherited green", "BUILD SUCCESSFUL");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void whatAnEarlierBuildsChildWritesIsNotPassedOn() {
        eciton(project).run("-Daction=haunt").assertSuccess();

        assertThat(eciton(project).run("-Daction=summon").assertSuccess().output())
                .doesNotContain("boo");
        assertThat(project.resolve("haunted")).exists();
    }

    @Test
    void seesAnEditedBuildFileAndARecompiledClass() {
        for (String word : List.of("aaa", "bbb")) {
            Eciton eciton = eciton(project)
                    .file(
                            "Say.java",
                            "public class Say { public void execute() { System.out.println(\"class " + word
                                    + "\"); } }")
                    .file(
                            "build.xml",
                            "<project><echo>file " + word
                                    + "</echo><taskdef name='say' classname='Say' classpath='classes'/><say/></project>");
            ToolProvider.getSystemJavaCompiler()
                    .run(
                            null,
                            null,
                            null,
                            "--release",
                            "17",
                            "-proc:none",
                            "-d",
                            project + "/classes",
                            project + "/Say.java");
            assertThat(eciton.run().out()).contains("file " + word, "class " + word);
        }
    }

    @Test
    void aSignalCancelsTheBuildAndItsChildAndSparesTheDaemon() throws Exception {
        Process client = Probes.startWaiting(eciton(project), project);
        List<Long> daemons = Probes.daemons(eciton(project));
        client.destroy();
        assertThat(Probes.exitCode(client)).isEqualTo(143);
        Probes.awaitEnd(Probes.child(project));
        assertThat(project.resolve("log")).content().contains("BUILD FAILED");
        eciton(project).run("hello").assertSuccess();
        assertThat(Probes.daemons(eciton(project))).isEqualTo(daemons);
    }

    @Test
    void aKilledClientTakesItsBuildWithIt() throws Exception {
        Probes.startWaiting(eciton(project), project).destroyForcibly();
        Probes.await(
                "the end of the build",
                () -> !eciton(project).run("--status").out().contains(" busy,"));
        Probes.awaitEnd(Probes.child(project));
        eciton(project).run("hello").assertSuccess();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theChosenClientDoesTheJob() throws Exception {
        assumeTrue(Files.isDirectory(Locations.distribution().resolve("libexec")), "there is no C compiler");
        eciton(project).run("hello").assertSuccess();
        Process client = Probes.startWaiting(eciton(project), project);
        String program = client.info().command().orElseThrow();
        Files.createFile(project.resolve("go"));
        assertThat(Probes.exitCode(client)).isZero();
        assertThat(program).contains(client().equals("java") ? "/bin/java" : "/libexec/client-");
    }

    @Test
    void theJdkIsAsClosedToATaskAsInAFreshProcess() {
        assertThat(eciton(project).run("-Daction=pry").assertSuccess().out()).contains("opened false");
    }

    @Test
    void twoClientsWorkAtOnce() throws Exception {
        Process first = Probes.startWaiting(eciton(project), project);
        try {
            assertThat(eciton(project).run("-v", "hello").assertSuccess().output())
                    .contains("is not reused: it is busy", "[echo] hello");
        } finally {
            Files.createFile(project.resolve("go"));
        }
        assertThat(Probes.exitCode(first)).isZero();
    }

    @Test
    void shrugsOffBytesThatAreNoRequest() throws Exception {
        eciton(project).run("hello").assertSuccess();
        List<Long> daemons = Probes.daemons(eciton(project));
        try (DirectoryStream<Path> sockets = Files.newDirectoryStream(userHome.resolve("daemon"), "*.socket")) {
            for (Path socket : sockets) {
                try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(socket.toRealPath()))) {
                    channel.write(StandardCharsets.UTF_8.encode("GET / HTTP/1.0\r\n\r\n"));
                    assertThat(channel.read(ByteBuffer.allocate(1))).isEqualTo(-1);
                }
            }
        }
        eciton(project).run("hello").assertSuccess();
        assertThat(Probes.daemons(eciton(project))).isEqualTo(daemons);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void isPrivateAndApartFromItsClient() throws Exception {
        eciton(project).run("hello").assertSuccess();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(userHome.resolve("daemon"))))
                .isEqualTo("rwx------");
        Path proc = Path.of("/proc/" + Probes.daemons(eciton(project)).get(0));
        List<String> stat = List.of(Files.readString(proc.resolve("stat")).split(" "));
        assertThat(stat.subList(4, 6)).as("process group and session").containsOnly(stat.get(0));
        assertThat(Files.readSymbolicLink(proc.resolve("cwd")))
                .isEqualTo(userHome.toRealPath().resolve("daemon"));

        Set<String> open = new HashSet<>();
        for (File descriptor : proc.resolve("fd").toFile().listFiles()) {
            open.add(SmallFiles.target(descriptor));
        }
        assertThat(open).anyMatch(name -> name.startsWith("socket:"));
        for (Path table : List.of(proc.resolve("net/tcp"), proc.resolve("net/tcp6"))) {
            for (String line : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
                assertThat(open).doesNotContain("socket:[" + line.strip().split(" +")[9] + "]");
            }
        }
    }
}
