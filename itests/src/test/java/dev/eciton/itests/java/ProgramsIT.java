package dev.eciton.itests.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Outcome;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What only a whole process shows about the programs that a build runs. */
class ProgramsIT {
    private static final String PROGRAM = """
            public class Program {
                public static void main(String[] words) throws Exception {
                    switch (words[0]) {
                        case "exit" -> System.exit(3);
                        case "halt" -> {
                            new Thread(() -> Runtime.getRuntime().halt(4)).start();
                            Thread.sleep(60_000);
                        }
                        case "read" -> System.out.print(new String(System.in.readAllBytes()).trim());
                        case "codes" -> words[1].chars().forEach(code -> System.out.print(code + " "));
                        default -> {}
                    }
                }
            }
            """;

    @TempDir
    Path folder;

    private Eciton build(String tasks) {
        return Eciton.in(folder).file("Program.java", PROGRAM).file("build.xml", """
                <project>
                  <javac srcdir="." includes="Program.java" includeantruntime="false"/>
                  <presetdef name="run"><java classname="Program" classpath="."/></presetdef>
                  %s
                </project>
                """.formatted(tasks));
    }

    @Test
    void anUnforkedExitEndsOnlyTheProgram() {
        assertSurvivesExit(
                Path.of(System.getProperty("java.home")), Runtime.version().feature());
    }

    @Test
    void anUnforkedExitEndsOnlyTheProgramWhereThereIsNoSecurityManager() throws IOException {
        Optional<Path> jdk = findJdk(25);
        assumeTrue(jdk.isPresent(), "no JDK 25 beside this JDK");

        assertSurvivesExit(jdk.get(), 25);
    }

    private void assertSurvivesExit(Path jdk, int version) {
        Outcome outcome = build("""
                <run resultproperty="exit"><arg value="exit"/></run>
                <run resultproperty="halt"><arg value="halt"/></run>
                <echo>${exit} and ${halt} on ${java.specification.version}</echo>
                """).env("JAVA_HOME", jdk.toString()).run("--no-ant", "-verbose");

        outcome.assertSuccess();
        assertThat(outcome.out()).contains("in this JVM", "3 and 4 on " + version);
    }

    private static Optional<Path> findJdk(int version) throws IOException {
        try (Stream<Path> siblings =
                Files.list(Path.of(System.getProperty("java.home")).getParent())) {
            for (Path jdk : siblings.toList()) {
                Path release = jdk.resolve("release");
                if (Files.isExecutable(jdk.resolve("bin/javac"))
                        && Files.exists(release)
                        && Files.readString(release).contains("JAVA_VERSION=\"" + version)) {
                    return Optional.of(jdk);
                }
            }
        }
        return Optional.empty();
    }

    @Test
    void standardInputGoesToWhoeverReadsIt() {
        Outcome outcome = build("""
                <exec executable="cat" outputproperty="exec"/>
                <run fork="true"><arg value="idle"/></run>
                <input addproperty="answer"/>
                <run fork="true" outputproperty="rest"><arg value="read"/></run>
                <echo>[${exec}] [${answer}] [${rest}]</echo>
                """).stdin("one\ntwo\n").run("--no-ant");

        outcome.assertSuccess();
        assertThat(outcome.out()).contains("[] [one] [two]");
    }

    @Test
    void aDaemonServesEachClientsPathAndInput(@TempDir Path userHome) throws IOException {
        Eciton eciton = build("""
                <exec executable="own-tool" outputproperty="tool"/>
                <run fork="true"><arg value="idle"/></run>
                <input addproperty="answer"/>
                <run fork="true" outputproperty="rest"><arg value="read"/></run>
                <echo>[${tool}] [${answer}] [${rest}]</echo>
                """).userHome(userHome).daemon().stdin("one\ntwo\n");
        try {
            for (String name : List.of("first", "second")) {
                eciton.file(name + "/own-tool", "#!/bin/sh\necho " + name);
                assertThat(folder.resolve(name + "/own-tool").toFile().setExecutable(true))
                        .isTrue();

                Outcome outcome = eciton.env("PATH", folder.resolve(name) + ":" + System.getenv("PATH"))
                        .run("--no-ant");

                outcome.assertSuccess();
                assertThat(outcome.out()).contains("[" + name + "] [one] [two]");
            }
        } finally {
            eciton.run("--stop");
        }
    }

    @Test
    void accentsArriveInTheCLocale() {
        Outcome outcome =
                build("""
                <exec executable="sh">
                  <arg value="-c"/><arg value="printf %s $0 $WORD | od -An -tx1; echo in $LC_ALL"/><arg value="é"/>
                  <env key="WORD" value="ü"/>
                </exec>
                <run fork="true"><arg value="codes"/><arg value="é&#9;&quot;\\"/></run>
                <echo file="é ü/Other.java">class Other {}</echo>
                <javac srcdir="é ü" destdir="." fork="true" includeantruntime="false">
                  <compilerarg value="-Along=LONG"/>
                </javac>
                """.replace("LONG", "x".repeat(5000))).env("LC_ALL", "C").run("--no-ant");

        outcome.assertSuccess();
        assertThat(outcome.out()).contains("c3 a9 c3 bc", "in C\n", "233 9 34 92");
        assertThat(folder.resolve("Other.class")).exists();
    }

    @Test
    @Timeout(120)
    void endingTheBuildKillsItsPrograms() throws Exception {
        Process build = Eciton.in(folder)
                .file("build.xml", """
                <project>
                  <exec executable="sh"><arg value="-c"/><arg value="sleep 600 &amp; echo started; wait"/></exec>
                </project>
                """)
                .processBuilder("--no-ant")
                .start();
        List<ProcessHandle> programs = new ArrayList<>();
        try (BufferedReader out = build.inputReader(StandardCharsets.UTF_8)) {
            assertThat(out.lines().anyMatch(line -> line.endsWith("started"))).isTrue();
            build.descendants().forEach(programs::add);

            build.toHandle().destroy();
            build.waitFor();

            // One that is dead but not yet reaped still counts as alive, and has no command.
            assertThat(programs)
                    .hasSize(2)
                    .allMatch(program -> program.info().command().isEmpty());
        } finally {
            build.destroyForcibly();
            programs.forEach(ProcessHandle::destroyForcibly);
        }
    }
}
