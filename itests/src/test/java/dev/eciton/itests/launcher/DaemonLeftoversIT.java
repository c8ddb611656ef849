package dev.eciton.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Nothing that a build leaves in the JVM reaches the next, which here always comes at once. */
@Tag("slow")
@EnabledOnOs(OS.LINUX)
class DaemonLeftoversIT extends SharedUserFolder {
    private static final String CAN_BE_PUT_BACK =
            "logging+driver+provider+mbean+http+beans+dropped-stream+parallel-stream+own-property+thread-group+lock";

    private Eciton eciton() {
        return withOptions("-Deciton.daemon.max=1 -Xmx256m -Djdk.attach.allowAttachSelf=true");
    }

    @BeforeEach
    void makeProject() throws IOException {
        Probes.copyClasses(Litter.class, folder);
        Files.writeString(folder.resolve("build.xml"), """
                <project default="litter">
                  <target name="hello"/>
                  <target name="niceness"><exec executable="nice"/></target>
                  <target name="renice">
                    <exec executable="sh" failonerror="true"><arg line="-c 'renice -n 19 -p $$PPID'"/></exec>
                  </target>
                  <target name="litter">
                    <taskdef name="litter" classname="%1$s" classpath="classes"/>
                    <litter kind="${kind}"/>
                  </target>
                  <target name="ordinary" depends="litter">
                    <java classname="%1$s" classpath="classes" failonerror="true"/>
                    <delete dir="out"/>
                    <mkdir dir="out"/>
                    <javac srcdir="processor" destdir="out" includeantruntime="true"/>
                    <javac srcdir="src" destdir="out" classpath="out" includeantruntime="false">
                      <compilerarg line="-processor Greeter"/>
                    </javac>
                    <taskdef name="old" classname="Old" classpath="out"/>
                    <old/>
                  </target>
                </project>
                """.formatted(Litter.class.getName()));
    }

    @ParameterizedTest
    @MethodSource("jdks")
    void whatCanBePutBackCostsNoDaemon(Path jdk) {
        assertKeepsItsDaemon(eciton().env("JAVA_HOME", jdk.toString()), "-Dkind=" + CAN_BE_PUT_BACK);
    }

    @Test
    void tasksProgramsAndProcessorsKeepTheirDaemon() {
        Eciton eciton = eciton().file("src/A.java", "class A {}")
                .file("processor/Old.java", """
                        import org.apache.tools.ant.types.Path;

                        public class Old extends org.apache.tools.ant.Task {
                            public void execute() {
                                if (Path.systemClasspath.size() == 0) {
                                    throw new IllegalStateException("An earlier build's class path is still there");
                                }
                                Path.systemClasspath = new Path(null);
                            }
                        }
                        """)
                .file("processor/Greeter.java", """
                        import java.util.Set;
                        import javax.annotation.processing.*;
                        import javax.lang.model.element.TypeElement;
                        @SupportedAnnotationTypes("*")
                        public class Greeter extends AbstractProcessor {
                            public boolean process(Set<? extends TypeElement> types, RoundEnvironment round) {
                                processingEnv.getMessager().printMessage(javax.tools.Diagnostic.Kind.NOTE, "processed");
                                return false;
                            }
                        }
                        """);
        assertThat(assertKeepsItsDaemon(eciton, "-Dkind=nothing", "ordinary").output())
                .contains("program 0", "processed");
    }

    @Test
    void askingTheJvmAboutItselfCostsNoDaemon() throws Exception {
        eciton().run("--stop").assertSuccess();
        eciton().run("hello").assertSuccess();
        List<Long> daemons = Probes.daemons(eciton());
        ProcessBuilder jcmd = new ProcessBuilder(
                System.getProperty("java.home") + "/bin/jcmd", daemons.get(0).toString());
        String commands = "printf '%s\\n' GC.run GC.class_histogram Thread.print | \"$@\" -f /dev/stdin";
        assertThat(Probes.inShell(commands, jcmd).assertSuccess().out()).contains("eciton-daemon-listener");

        assertThat(eciton().run("-v", "-Dkind=nothing").assertSuccess().err()).doesNotContain("Daemon ");

        assertThat(Probes.daemons(eciton())).isEqualTo(daemons);
    }

    private static Outcome assertKeepsItsDaemon(Eciton eciton, String... arguments) {
        // The only place may hold another JDK's replacement, which does not make way while it warms up.
        eciton.run("--stop").assertSuccess();
        eciton.run("hello").assertSuccess();
        List<Long> before = Probes.daemons(eciton);
        Outcome first = eciton.run(arguments).assertSuccess();
        assertThat(eciton.env("ANT_ARGS", "-v").run(arguments).assertSuccess().err())
                .doesNotContain("Daemon ");
        assertThat(Probes.daemons(eciton)).isEqualTo(before);
        return first;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            lock+logger-filter |  left a lock on
            port              | left a socket that listens on port
            timer             | left the thread "litter-timer"
            hook              | left a shutdown hook
            pool-work         | left work in the common fork-join pool
            class-value       | in the class java.lang.String
            logger-filter     | java.util.logging.Logger
            url-factory       | left a URL stream handler factory
            serial-filter     | left a serialization filter
            security-property | left the security property litter
            zip               | left an open zip file system
            image-formats     | left the registry of image formats
            library           | left the native library
            heap              | ran out of memory (java heap)
            direct            | direct buffer memory
            threads           | unable to create native thread
            stack             | a thread's stack
            algorithm         | left a change in the security provider SUN
            agent             | Litter$Agent
            monitoring        | left a switch of the JVM's monitoring
            """)
    void whatCannotBePutBackIsNamedAndItsDaemonReplaced(String kind, String reason) {
        List<String> clients = kind.length() % 2 == 0 ? List.of("native", "java") : List.of("java", "native");
        eciton().env("ECITON_CLIENT", clients.get(0)).run("-Dkind=" + kind).assertSuccess();
        assertThat(eciton().env("ECITON_CLIENT", clients.get(1))
                        .run("-v", "-Dkind=" + kind)
                        .assertSuccess()
                        .err()
                        .lines())
                .anySatisfy(line -> assertThat(line).contains(" replaces daemon "))
                .anySatisfy(line -> assertThat(line).contains("takes no further build", Litter.class.getName(), reason))
                .noneMatch(line -> line.contains("Starting a daemon") || line.contains("in this process"));
    }

    @Test
    void aLockIsFreeAndAHookHasRunWhenTheClientReturns() throws IOException {
        for (String client : List.of("native", "java")) {
            eciton().env("ECITON_CLIENT", client).run("-Dkind=lock+hook").assertSuccess();
            try (FileChannel channel = FileChannel.open(folder.resolve("locked"), StandardOpenOption.WRITE)) {
                assertThat(channel.tryLock()).isNotNull();
            }
            Files.delete(folder.resolve("hooked"));
        }
    }

    @Test
    void aClosedStandardStreamIsOpenForTheNextBuild() {
        eciton().run("-Dkind=closed-stream").assertSuccess();
        assertThat(eciton().run("-v", "missing").assertFailure().err())
                .contains("closed a standard stream", "BUILD FAILED");
    }

    @Test
    void aDaemonWhoseProcessWasChangedPassesThatOnToNoReplacement() throws Exception {
        String fresh = eciton().run("--no-daemon", "niceness").assertSuccess().out();

        assertThat(eciton().run("-v", "renice").assertSuccess().err()).contains("a change of the process's priority");

        assertThat(Probes.withoutTime(eciton().run("niceness").out())).isEqualTo(Probes.withoutTime(fresh));
    }

    @Test
    void aHostNameIsLookedUpAgain() {
        Eciton eciton = withOptions("-Djdk.net.hosts.file=" + folder.resolve("hosts"));
        for (String address : List.of("127.0.0.2", "127.0.0.3")) {
            assertThat(eciton.file("hosts", address + " litter.invalid\n")
                            .run("-Dkind=look-up")
                            .assertSuccess()
                            .out())
                    .contains(address);
        }
        eciton.run("--stop");
    }
}
