package dev.eciton.itests.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Locations;
import dev.eciton.itests.support.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code eciton --shell}, from a pipe and at a terminal. */
class ShellIT {
    private static final String CTRL_C = "\u0003";
    private static final String CTRL_D = "\u0004";
    private static final String UP = "\u001bOA";
    private static final String PROMPT = "eciton>";

    @TempDir
    Path folder;

    private Eciton eciton() {
        return Eciton.in(folder).file("build.xml", """
                <project default='greet'>
                  <target name='greet'><echo>hello ${name}</echo></target>
                  <target name='ask'><input message='Who?' addproperty='who'/><echo>welcome ${who}</echo></target>
                  <target name='linger'><exec executable='sh'><arg value='-c'/><arg value='echo lingering; exec sleep 600'/></exec></target>
                  <target name='brief'><sleep milliseconds='300'/><echo>woke</echo></target>
                </project>""");
    }

    @Test
    void commandsComeFromAPipe() {
        Outcome outcome = eciton().stdin("""
                run
                run ask <<< Ada | grep welcome
                ls
                lb -s
                scr:list
                each [*.java two] {
                  run -Dname=$it
                }
                run brief &
                """).run("--shell", "-Dname=all").assertSuccess();

        assertThat(outcome.out())
                .containsSubsequence(
                        "hello all",
                        "[echo] welcome Ada",
                        "build.xml",
                        "dev.eciton.engine",
                        "EngineService",
                        "hello *.java",
                        "hello two",
                        "woke")
                .doesNotContain(PROMPT, "\u001b", "Who?");
        assertThat(outcome.err()).isEmpty();
    }

    @Test
    void aFailedCommandFailsTheShellButNotTheCommandsAfterIt() {
        Outcome outcome =
                eciton().stdin("rnu\nrun -Dname=later\n").run("--shell").assertFailure();

        assertThat(outcome.err()).contains("Did you mean \"run\"?");
        assertThat(outcome.out()).contains("hello later");
    }

    @Test
    void commandsStillRunWhenTheDeployerHasStopped() {
        Outcome outcome = eciton().stdin("""
                scr:disable dev.eciton.deployer.internal.FrameworkDeployer
                echo still here
                """).run("--shell");

        assertThat(outcome.out()).as(outcome.err()).contains("still here");
    }

    @Test
    void aScriptCanCancelItsBackgroundBuild() {
        Outcome outcome = eciton().stdin("run linger &\nbuilds\ncancel\nrun ask\nrun -Dname=next\n")
                .run("--shell")
                .assertFailure();

        assertThat(outcome.out())
                .containsSubsequence("BUILD FILE", "was cancelled", "hello next")
                .doesNotContain("welcome");
    }

    @Test
    void helpIsCompleteAndAWatchCanBeCancelled() {
        Outcome outcome = eciton().stdin(
                        "help\nhelp grep\nhelp each\nhelp run\nrun --watch &\nbuilds\ncancel\nbuilds\n")
                .run("--shell")
                .assertSuccess();

        assertThat(outcome.out())
                .containsSubsequence("eciton:run", "felix:lb", "gogo:each", "gogo:exit", "gogo:grep", "scr:list")
                .containsSubsequence("--watch", "Watch ", " was cancelled", "No build is running");
        assertThat(outcome.output()).contains("--ignore-case", "run - run a build");
    }

    @Test
    void aPlainBuildHasNoGogo() {
        String loaded = eciton().env("ECITON_OPTS", "-verbose:class")
                .run()
                .assertSuccess()
                .out();

        assertThat(loaded)
                .contains("dev.eciton.engine.")
                .doesNotContain("org.apache.felix.gogo", "org.jline", "dev.eciton.shell")
                .doesNotContain("org.apache.felix.log.", "org.apache.felix.cm.", "dev.eciton.resolver");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aTerminalHasCompletionHistoryAndCtrlC() throws Exception {
        Path home = folder.resolve("home");
        ProcessBuilder builder = eciton().userHome(home)
                .env("TERM", "xterm")
                .env("NO_COLOR", "1")
                .env("SHELL", "/bin/sh")
                .env("START", Locations.distribution().resolve("bin/eciton").toString())
                .processBuilder()
                .command(
                        "script",
                        "-qefc",
                        "trap : INT; stty rows 40 cols 120; stty -g >before; \"$START\" --shell && stty -g >after",
                        "/dev/null");
        try (Dialogue shell = new Dialogue(builder, folder.resolve("screen"))) {
            shell.expect(PROMPT);
            // A user is slower than the terminal's read timeout.
            Thread.sleep(300);
            shell.type("ru\tlin\t\r").expect("lingering");
            shell.type(CTRL_C).expect("The build was cancelled").expect(PROMPT);
            shell.type("run ask\r")
                    .expect("Who?")
                    .type("Ada\r")
                    .expect("welcome Ada")
                    .expect(PROMPT);
            shell.type(UP + "\r")
                    .expect("Who?")
                    .type(CTRL_C)
                    .expect("The build was cancelled")
                    .expect(PROMPT);

            shell.type(UP + "\r")
                    .expect("Who?")
                    .type(CTRL_D)
                    .expect("BUILD FAILED")
                    .expect(PROMPT);

            shell.type("run linger &\r").expect("lingering").expect(PROMPT);
            shell.type("dropped" + CTRL_C).expect("dropped").expect(PROMPT);
            shell.type("builds\r").expect("BUILD FILE").expect(PROMPT);
            shell.type(CTRL_D).expect("The build was cancelled");

            assertThat(shell.finish()).isZero();
        }
        assertThat(folder.resolve("after")).hasSameTextualContentAs(folder.resolve("before"));
        assertThat(Files.readString(home.resolve("shell-history")))
                .contains("run linger", "builds")
                .doesNotContain("dropped");
    }
}
