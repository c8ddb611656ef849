package dev.eciton.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A build has its client's descriptors, and never runs outside its client's confinement. */
@Tag("slow")
@EnabledOnOs(OS.LINUX)
class DaemonWorldIT {
    @TempDir
    static Path userHome;

    @TempDir
    Path folder;

    private static Eciton in(Path folder) {
        return Eciton.in(folder)
                .userHome(userHome)
                .daemon()
                .env("ECITON_OPTS", "-Deciton.archive=false -Deciton.daemon.max=2");
    }

    private Outcome inBash(String client, String script) throws Exception {
        return Probes.inShell(
                "exec bash -c \"$SCRIPT\" bash \"$@\"",
                in(folder).env("ECITON_CLIENT", client).env("SCRIPT", script).processBuilder());
    }

    @BeforeEach
    void startDaemon() throws IOException {
        Files.writeString(folder.resolve("build.xml"), """
                <project default="show">
                  <target name="show"><echo>got ${a} ${b} ${c} ${d}</echo></target>
                  <target name="ask"><input addproperty="a"/><exec executable="true"/><echo>got ${a}</echo></target>
                  <target name="write">
                    <echo file="/dev/stdout" append="true" message="one${line.separator}"/>
                    <echo file="/dev/fd/7" append="true" message="seven"/>
                  </target>
                  <target name="clean"><delete><fileset dir="out"/></delete></target>
                </project>
                """);
        in(folder).run().assertSuccess();
    }

    @AfterAll
    static void stop() {
        in(userHome).run("--stop").assertSuccess();
    }

    @ParameterizedTest
    @ValueSource(strings = {"native", "java"})
    void inheritedDescriptorsWork(String client) throws Exception {
        assertThat(inBash(client, """
                        echo b=2 > b; echo c=3 > c
                        echo d=4 | "$@" -v -propertyfile <(echo a=1) -propertyfile /dev/fd/3 \\
                            -propertyfile /proc/self/fd/11 -propertyfile /dev/stdin 3< b 11< c
                        """).assertSuccess().out())
                .contains("got 1 2 3 4")
                .doesNotContain("Daemon ", "Starting a daemon", "in this process");
        assertThat(inBash(client, "\"$@\" write 7> >(cat > seven; touch done); until [ -e done ]; do sleep .1; done")
                        .assertSuccess()
                        .out())
                .containsSubsequence("write:", "one", "BUILD SUCCESSFUL");
        assertThat(folder.resolve("seven")).hasContent("seven");
        assertThat(inBash(client, "cat build.xml | \"$@\" -f /dev/stdin -Da=piped")
                        .out())
                .contains("got piped");
        assertThat(inBash(client, "\"$@\" -propertyfile /dev/fd/3").out()).contains("got ${a} ${b}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"native", "java"})
    void inputThatTheBuildDoesNotReadStaysForTheNextReader(String client) throws Exception {
        String script = """
                printf 'zero\\none\\ntwo\\n' > lines
                { read -r; "$@" ask; cat; } < lines
                cat lines | { read -r; "$@" ask; cat; }
                """;
        assertThat(inBash(client, script).assertSuccess().out())
                .containsSubsequence("got one", "\ntwo\n", "got one", "\ntwo\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            native | unshare --mount                  | mnt namespace
            java   | unshare --net                    | net namespace
            native | unshare --uts                    | uts namespace
            native | unshare --pid --fork --mount-proc | pid namespace
            native | setpriv --bounding-set -chown    | capabilities
            java   | setpriv --no-new-privs           | system-call filter
            native | nice                             | priority
            native | prlimit --fsize=100000000        | resource limits
            """)
    void aClientInAnotherWorldIsNotServed(String client, String wrapper, String difference) throws Exception {
        assumeTrue(inBash(client, wrapper + " true").exitCode() == 0, "this user may not run " + wrapper);
        assertThat(inBash(client, wrapper + " \"$@\" -v").assertSuccess().out())
                .contains("is not reused: it differs in " + difference);
    }

    @Test
    void aFileThatTheClientCannotSeeIsNotDeleted() throws Exception {
        assumeTrue(inBash("native", "unshare --mount true").exitCode() == 0, "this user may not unshare mounts");
        Path hidden =
                Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("hidden"), "kept");
        inBash("native", "unshare --mount sh -c 'mount -t tmpfs none out && \"$@\" clean' sh \"$@\"")
                .assertSuccess();
        assertThat(hidden).exists();
    }

    @Test
    void antsSettingsFileIsReadOnceForClientAndDaemon() {
        Eciton eciton = in(folder)
                .userHome(folder.resolve("user"))
                .env("HOME", folder.toString())
                .file(".antrc", "ANT_OPTS=\"$ANT_OPTS '-Da=x y' -Db=$#\"; ANT_ARGS=-Dc=3; export PATH=$PATH:/nowhere");
        try {
            assertThat(eciton.run().out()).contains("got x y 0 3");
            assertThat(eciton.run("-v").assertSuccess().err()).isEmpty();
            assertThat(eciton.run("--noconfig", "--no-daemon").out()).contains("got ${a} ${b} ${c}");
        } finally {
            eciton.run("--stop");
        }
    }
}
