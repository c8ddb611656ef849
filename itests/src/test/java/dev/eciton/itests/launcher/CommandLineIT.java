package dev.eciton.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Locations;
import dev.eciton.itests.support.Outcome;
import dev.eciton.itests.support.RealAnt;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ant's flags and console format. One daemon serves all tests, to keep them quick. */
class CommandLineIT {
    private static final String BUILD = """
            <project name="p" default="a">
              <description>What it does.</description>
              <target name="a" depends="b, c" description="Does a"><echo>one&#10;&#10;${x}</echo><echo level="error">bad</echo></target>
              <target name="b"><echo level="info">b</echo></target>
              <target name="c"/>
              <target name="ns:fails" description="Fails"><fail status="7" message="no"/></target>
              <target name="ask"><input message="Well?" addproperty="answer"/><echo>got ${answer}</echo></target>
              <target name="slow" depends="b"><sleep milliseconds="700"/></target>
            </project>
            """;

    @TempDir
    static Path userHome;

    @TempDir
    Path folder;

    private Eciton eciton;

    @BeforeEach
    void makeProject() {
        eciton = Eciton.in(folder)
                .userHome(userHome)
                .daemon()
                .env("ECITON_OPTS", "-Deciton.archive=false")
                .file("build.xml", BUILD)
                .file("p.properties", "x=${y}-${z}\ny=file\nz=file");
    }

    @AfterAll
    static void stop() {
        Eciton.in(userHome).userHome(userHome).run("--stop").assertSuccess();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-propertyfile p.properties -Dy given",
                "-p",
                "-q",
                "-S",
                "-e -k ns:fails b",
                "-s build.xml -logger org.apache.tools.ant.NoBannerLogger c b c"
            })
    void printsWhatAntPrints(String line) {
        Outcome expected = RealAnt.in(folder).run(line.split(" "));
        Outcome actual = eciton.run(line.split(" "));
        assertThat(actual.exitCode()).isEqualTo(expected.exitCode());
        assertThat(Probes.withoutTime(actual.out())).isEqualTo(Probes.withoutTime(expected.out()));
        String withoutColumnAndQuote =
                actual.err().replaceAll("(:[0-9]+):[0-9]+: ", "$1: ").replaceAll("(?m)^ +[0-9]+ \\| .*\n", "");
        assertThat(Probes.withoutTime(withoutColumnAndQuote)).isEqualTo(Probes.withoutTime(expected.err()));
    }

    @Test
    void namesABuildFileThatIsMissing() {
        Outcome outcome = eciton.run("-f", "missing.xml");
        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.err()).contains("There is no build file", "missing.xml", "-find");
    }

    @Test
    void showsAStackTraceOnlyWhenVerbose() {
        assertThat(eciton.run("ns:fails").err())
                .contains("build.xml:6:", "6 | ")
                .doesNotContain("\tat ");
        assertThat(eciton.run("-v", "ns:fails").err()).contains("\tat ");
    }

    @Test
    void writesTheXmlLogToAFile() throws Exception {
        Outcome outcome = eciton.run(
                "-logger", "org.apache.tools.ant.XmlLogger", "-l", "out.xml", "-Dx=\001]]>", "a", "ns:fails");
        assertThat(outcome.exitCode()).isEqualTo(7);
        assertThat(outcome.output().lines()).hasSize(1);
        Object log = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("out.xml").toFile());
        assertThat(XPathFactory.newInstance()
                        .newXPath()
                        .evaluate(
                                "/build[@error]/target[@name='a']/task[@name='echo']/message[@priority='warn'][last()]",
                                log))
                .endsWith("\\u0001]]>");

        eciton.run("-listener", "org.apache.tools.ant.XmlLogger").assertSuccess();
        assertThat(folder.resolve("log.xml")).content().contains("<target name=\"b\"");
    }

    @Test
    void loadsLoggerListenerAndInputHandlerFromLibAndClassPath() {
        eciton.file("Mine.java", """
                import dev.eciton.api.*;
                public class Mine implements BuildLogger, InputHandler {
                  java.io.PrintStream out;
                  public void setMessageOutputLevel(int level) {}
                  public void setOutputPrintStream(java.io.PrintStream out) { this.out = out; }
                  public void setErrorPrintStream(java.io.PrintStream err) {}
                  public void setEmacsMode(boolean on) {}
                  public void buildFinished(BuildEvent e) {
                    if (out == null) System.out.println("listener");
                    else out.println("logger " + e.getProject().getProperty("answer"));
                  }
                  public void handleInput(InputRequest request) { request.setInput("mine"); }
                }
                """);
        ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-proc:none",
                        "-cp",
                        Locations.bundle("dev.eciton.api").toString(),
                        "-d",
                        folder + "/classes",
                        folder + "/Mine.java");
        assertThat(eciton.run(
                                "-lib",
                                "nowhere:classes",
                                "-logger",
                                "Mine",
                                "-listener",
                                "Mine",
                                "-inputhandler",
                                "Mine",
                                "ask")
                        .assertSuccess()
                        .out())
                .contains("logger mine", "listener")
                .doesNotContain("BUILD");
        assertThat(eciton.env("CLASSPATH", "classes")
                        .run("-listener", "Mine", "c")
                        .assertSuccess()
                        .out())
                .contains("listener");
        for (String flag : List.of("-logger", "-listener")) {
            assertThat(eciton.run("-noclasspath", flag, "Mine").assertFailure().err())
                    .containsOnlyOnce("Mine")
                    .doesNotContain("\tat ");
        }
    }

    @Test
    void takesInputUnlessToldNotTo() {
        assertThat(eciton.stdin("yes\n").run("ask").out()).contains("Well?", "got yes");
        assertThat(eciton.run("-noinput", "ask").assertFailure().out()).doesNotContain("got yes");
    }

    @Test
    void readsQuotedArgumentsFromTheEnvironment() {
        assertThat(eciton.env("ANT_ARGS", "-e '-Dx=two  words *'").run().out()).contains("\ntwo  words *\n");
        assertThat(eciton.env("ANT_ARGS", "")
                        .env("ANT_OPTS", "-XX:+UseParallelGC -Dx=\"a b\"")
                        .run("--no-daemon")
                        .assertSuccess()
                        .out())
                .contains("[echo] a b");
    }

    @Test
    void checkFailsOnlyOnAFault() {
        assertThat(eciton.run("--check").assertSuccess().out())
                .contains("No faults found")
                .doesNotContain("[echo]");
        assertThat(eciton.file("bad.xml", "<project><ecko/></project>")
                        .run("--check", "-f", "bad.xml")
                        .assertFailure()
                        .out())
                .contains("bad.xml:1:", "\"echo\"", "1 fault found");
    }

    @Test
    void coloursAndShowsProgressOnATerminalOnly() throws Exception {
        Assumptions.assumeTrue(
                Probes.inShell("script -qec true /dev/null", eciton.processBuilder())
                                .exitCode()
                        == 0,
                "needs util-linux's script");
        String onTerminal = "export START=\"$1\"; script -qec '\"$START\" slow' /dev/null";
        assertThat(Probes.inShell(
                                onTerminal,
                                eciton.env("TERM", "xterm").env("NO_COLOR", "").processBuilder())
                        .assertSuccess()
                        .out())
                .contains("\033[1;32mBUILD SUCCESSFUL", "slow | 1/2 targets done");
        assertThat(Probes.inShell(onTerminal, eciton.env("NO_COLOR", "1").processBuilder())
                        .out())
                .contains("BUILD SUCCESSFUL")
                .doesNotContain("\033");
    }

    @Test
    void bashCompletesFlagsAndTargets() throws Exception {
        String script = """
                bash -c 'source "${1%/bin/*}/completion/eciton.bash"; COMP_WORDBREAKS=" :"
                for line in "--no-" "-k a" "ns:f" "-f other.xml " "-logger "; do
                  COMP_WORDS=("$1"); COMP_LINE="eciton $line"; COMP_POINT=${#COMP_LINE}; _eciton; echo "[${COMPREPLY[*]}]"
                done' bash "$1"
                """;
        eciton.file("other.xml", "<project><fail/><target name='other'/></project>");
        assertThat(Probes.inShell(script, eciton.processBuilder()).out().lines())
                .containsExactly("[--no-cache --no-ant --no-daemon]", "[a ask]", "[fails]", "[other]", "[]");
    }
}
