package dev.eciton.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Locations;
import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A build has its client's descriptors, and never runs outside its client's confinement. */
@Tag("slow")
@EnabledOnOs(OS.LINUX)
class DaemonWorldIT extends SharedUserFolder {
    private Eciton eciton() {
        return withOptions("-Deciton.daemon.max=2");
    }

    private Outcome inBash(String client, String script) throws Exception {
        return Probes.inShell(
                "exec bash -c \"$SCRIPT\" bash \"$@\"",
                eciton().env("ECITON_CLIENT", client).env("SCRIPT", script).processBuilder());
    }

    @BeforeEach
    void startDaemon() throws IOException {
        Files.writeString(folder.resolve("build.xml"), """
                <project default="show">
                  <target name="show"><echo>got ${a} ${b} ${c} ${d}</echo></target>
                  <target name="ask"><input addproperty="a"/><exec executable="true"/><echo>got ${a}</echo></target>
                  <target name="group"><exec executable="cat"><arg value="/proc/self/cgroup"/></exec></target>
                  <target name="write">
                    <echo file="/dev/stdout" append="true" message="one${line.separator}"/>
                    <echo file="/dev/fd/7" append="true" message="seven"/>
                  </target>
                  <target name="link">
                    <exec executable="ln" resultproperty="code"><arg line="-s a ${a}"/></exec>
                    <echo>${a} gave ${code}</echo>
                  </target>
                  <target name="clean"><delete><fileset dir="out"/></delete></target>
                </project>
                """);
        eciton().run().assertSuccess();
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
                .doesNotContain("no further build", "Starting a daemon", "in this process");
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

    /** All descend from one shell without new privileges, so that flag does not tell them apart. */
    @ParameterizedTest
    @CsvSource({"native, landlock", "java, landlock", "native, seccomp", "java, seccomp"})
    void whatTheKernelForbidsOneClientIsForbiddenToItsBuildAlone(String client, String means) throws Exception {
        Files.copy(
                Locations.root().resolve("itests/src/test/resources/daemon/nolinks.py"), folder.resolve("nolinks.py"));
        String confined = "python3 nolinks.py " + means;
        assumeTrue(inBash(client, confined + " true").exitCode() == 0, "this machine has no " + means);
        Files.writeString(folder.resolve("session"), """
                "$@" -Da=before link
                %s sh -c '"$@" -Da=first link; "$@" -v -Da=second link; true' sh "$@" > log 2>&1
                cat log
                "$@" --status > daemons
                "$@" -Da=after link
                """.formatted(confined));

        assertThat(inBash(client, "\"$@\" --stop; setpriv --no-new-privs sh session \"$@\"")
                        .assertSuccess()
                        .out())
                .contains("before gave 0", "first gave 1", "second gave 1", "after gave 0");
        assertThat(folder.resolve("log"))
                .content()
                .contains("is not reused")
                .doesNotContain("Starting a daemon", "in this process");
        assertThat(Files.readAllLines(folder.resolve("daemons"))).hasSize(2);
    }

    /** The two roots are one folder, with different mounts below. */
    @ParameterizedTest
    @CsvSource({"native, outside inside", "java, inside outside", "native, inside outside"})
    void aChrootAndItsHostShareNoDaemon(String client, String order) throws Exception {
        assumeTrue(
                inBash(client, "unshare --mount chroot / true").exitCode() == 0, "this user may not change its root");
        Files.writeString(folder.resolve("session"), """
                set -e
                mkdir jail out; echo a=outside > out/side
                mount --rbind / jail; mount -t tmpfs none "jail$PWD/out"; echo a=inside > "jail$PWD/out/side"
                outside() { "$@"; }
                inside() { chroot jail env -C "$PWD" "$@"; }
                for side in %s; do $side "$@" -v -propertyfile out/side -Db=$side; done
                "$@" --stop
                """.formatted(order));

        assertThat(inBash(client, "\"$@\" --stop; unshare --mount sh session \"$@\"")
                        .assertSuccess()
                        .out())
                .contains("got outside outside", "got inside inside", "differs in root folder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"native", "java"})
    void aBuildRunsInItsClientsControlGroup(String client) throws Exception {
        Outcome outcome = inBash(client, """
                mount=$(findmnt -n -t cgroup2 -o TARGET | head -1)
                group=$mount$(sed -n 's/^0:://p' /proc/self/cgroup)/eciton-test-$$
                [ -n "$mount" ] && mkdir "$group" || exit 77
                (echo 0 > "$group/cgroup.procs" || exit 77; "$@" -v group); code=$?
                "$@" --stop
                timeout 60 sh -c 'until rmdir "$0" 2> /dev/null; do sleep .1; done' "$group" && exit $code
                """);
        assumeTrue(outcome.exitCode() != 77, "this user may not make a control group");

        assertThat(outcome.assertSuccess().out())
                .contains("differs in control group")
                .containsPattern("\\[exec] 0::.*/eciton-test-");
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
        Eciton eciton = eciton().userHome(folder.resolve("user"))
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
