package dev.eciton.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds in a pseudo-terminal, which util-linux's {@code script} provides, through a daemon that was started outside. */
@Tag("slow")
@EnabledOnOs(OS.LINUX)
class DaemonTerminalIT extends SharedUserFolder {
    private Process terminal;

    private Eciton eciton(String client) {
        return withOptions("")
                .env("ECITON_CLIENT", client)
                .env("SHELL", "/bin/sh")
                .env("NO_COLOR", "1");
    }

    @BeforeEach
    void makeProject() throws IOException {
        // As ssh and sudo ask for a password.
        Files.writeString(folder.resolve("ask.sh"), """
                exec 3<> /dev/tty
                stty -echo <&3; printf 'passphrase: ' >&3; read -r answer <&3; stty echo <&3
                printf 'name: ' >&3; read -r name <&3
                echo "$answer $name" > answers
                """);
        Files.writeString(folder.resolve("build.xml"), """
                <project default="hello">
                  <target name="hello"/>
                  <target name="secure">
                    <input message="password:" addproperty="secret"><handler type="secure"/></input>
                    <echo file="answers">${secret}</echo>
                  </target>
                  <target name="plain"><input message="colour:"/></target>
                  <target name="child"><exec executable="sh" failonerror="true"><arg value="ask.sh"/></exec></target>
                  <target name="spawn">
                    <exec executable="sh" spawn="true">
                      <arg value="-c"/><arg value="until [ -e go ] || [ ! -e build.xml ]; do sleep .1; done; touch survived"/>
                    </exec>
                  </target>
                </project>
                """);
    }

    @AfterEach
    void closeTerminal() {
        if (terminal != null) {
            terminal.destroyForcibly();
        }
    }

    /** Starts a shell script in a terminal, with the command in {@code $E}. */
    private void open(Eciton eciton, String script) throws IOException {
        ProcessBuilder process = eciton.processBuilder();
        process.environment().put("E", process.command().get(0));
        // A test run that a script has put in the background ignores Ctrl-C, and so would all its children.
        terminal = process.command("env", "--default-signal=INT", "script", "-qefc", script, "/dev/null")
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("screen").toFile())
                .start();
    }

    private String screen() {
        try {
            return Files.readString(folder.resolve("screen"));
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    private void typeAfter(String prompt, String keys) throws Exception {
        Probes.await(prompt, () -> screen().contains(prompt) || !terminal.isAlive());
        assertThat(screen()).contains(prompt);
        terminal.getOutputStream().write(keys.getBytes(StandardCharsets.UTF_8));
        terminal.getOutputStream().flush();
    }

    private String close() throws InterruptedException {
        assertThat(Probes.exitCode(terminal)).as(screen()).isZero();
        assertThat(screen()).doesNotContain("in this process");
        return screen();
    }

    @ParameterizedTest
    @MethodSource("jdks")
    void aSecureInputIsNotEchoedByEitherClient(Path jdk) throws Exception {
        for (String client : List.of("native", "java")) {
            Eciton eciton = eciton(client).env("JAVA_HOME", jdk.toString());
            assertThat(eciton.stdin("piped\n").run("secure").assertSuccess().output())
                    .contains("password:");
            assertThat(folder.resolve("answers")).hasContent("piped");
            open(eciton, "\"$E\" -v secure");
            typeAfter("password:", "hunter2\r");
            assertThat(close()).doesNotContain("hunter2", "Starting a daemon");
            assertThat(folder.resolve("answers")).hasContent("hunter2");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"native", "java"})
    void aChildPromptsOnTheTerminalEvenWhenTheStreamsAreRedirected(String client) throws Exception {
        Eciton eciton = eciton(client);
        eciton.run().assertSuccess();
        List<Long> daemons = Probes.daemons(eciton);
        open(eciton, "stty -g > before; \"$E\" -v child < /dev/null > log 2>&1; stty -g > after");
        typeAfter("passphrase: ", "hunter3\u007f2\r");
        typeAfter("name: ", "Ada\r");
        assertThat(close()).contains("name: Ada").doesNotContain("hunter");
        assertThat(folder.resolve("answers")).hasContent("hunter2 Ada");
        assertThat(folder.resolve("after")).hasSameTextualContentAs(folder.resolve("before"));
        assertThat(folder.resolve("log"))
                .content()
                .doesNotContain("no further build", "Starting a daemon", "in this process");

        // The next client has no terminal, and gets none.
        assertThat(Probes.inShell("exec setsid -w \"$@\"", eciton.processBuilder("child"))
                        .assertFailure()
                        .out())
                .contains("/dev/tty");
        assertThat(Probes.daemons(eciton)).isEqualTo(daemons);
    }

    @ParameterizedTest
    @ValueSource(strings = {"native", "java"})
    void controlCAtAPromptSparesTheDaemonAndWhatItSpawned(String client) throws Exception {
        Eciton eciton = eciton(client);
        eciton.run().assertSuccess();
        List<Long> daemons = Probes.daemons(eciton);
        open(
                eciton,
                "trap : INT; \"$E\" spawn; \"$E\" plain; echo \"exit $?\"; \"$E\" hello; read -r x; echo \"left $x\"");
        typeAfter("colour:", "\u0003");
        typeAfter("exit 130", "ahead\r");
        assertThat(close()).contains("left ahead");
        assertThat(Probes.daemons(eciton)).isEqualTo(daemons);
        Files.createFile(folder.resolve("go"));
        Probes.await("the spawned process", () -> Files.exists(folder.resolve("survived")));
    }
}
