package dev.eciton.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Installation;
import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Nothing that a build leaves in the JVM reaches the next, which here always comes at once. */
@Tag("slow")
@EnabledOnOs(OS.LINUX)
class DaemonLeftoversIT {
    private static final String CAN_BE_PUT_BACK =
            "logging+driver+provider+mbean+http+beans+dropped-stream+parallel-stream+own-property+lock";

    @TempDir
    static Path userHome;

    @TempDir
    Path folder;

    private static Eciton in(Path folder) {
        return Eciton.in(folder)
                .userHome(userHome)
                .daemon()
                .env("ECITON_OPTS", "-Deciton.archive=false -Deciton.daemon.max=1 -Xmx256m");
    }

    static Collection<Path> jdks() throws IOException {
        return Installation.jdks();
    }

    private Eciton eciton() {
        return in(folder);
    }

    @BeforeEach
    void makeProject() throws IOException {
        Probes.copyClasses(Litter.class, folder);
        Files.writeString(folder.resolve("build.xml"), """
                <project default="litter">
                  <target name="hello"/>
                  <target name="litter">
                    <taskdef name="litter" classname="%1$s" classpath="classes"/>
                    <litter kind="${kind}"/>
                  </target>
                  <target name="ordinary" depends="litter">
                    <java classname="%1$s" classpath="classes" failonerror="true"/>
                    <delete dir="out"/>
                    <mkdir dir="out"/>
                    <javac srcdir="processor" destdir="out" includeantruntime="true"/>
                    <taskdef name="old" classname="Old" classpath="out"/>
                    <old/>
                    <javac srcdir="src" destdir="out" classpath="out" includeantruntime="false">
                      <compilerarg line="-processor Greeter"/>
                    </javac>
                  </target>
                </project>
                """.formatted(Litter.class.getName()));
    }

    @AfterAll
    static void stop() {
        in(userHome).run("--stop").assertSuccess();
        assertThat(Probes.daemons(in(userHome))).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("jdks")
    void whatCanBePutBackCostsNoDaemon(Path jdk) {
        assertKeepsItsDaemon(eciton().env("JAVA_HOME", jdk.toString()), "-Dkind=" + CAN_BE_PUT_BACK);
    }

    @Test
    void tasksProgramsAndProcessorsKeepTheirDaemon() {
        Eciton eciton = eciton().file("src/A.java", "class A {}")
                .file("processor/Old.java", "public class Old extends org.apache.tools.ant.Task {}")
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
    @CsvSource(delimiter = '|', textBlock = """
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
            """)
    void whatCannotBePutBackIsNamedAndItsDaemonReplaced(String kind, String reason) {
        eciton().run("-Dkind=" + kind).assertSuccess();
        assertThat(eciton().run("-v", "-Dkind=" + kind).assertSuccess().err().lines())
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
    void aPropertyThatTheJdkReadsOnceIsNeverKeptNorSilentlyIgnored() {
        eciton().run("--stop");
        assertThat(eciton().run("-Dkind=request").assertSuccess().out()).contains("via null");
        assertThat(eciton().run("-Dkind=jdk-property+request").assertSuccess().err())
                .contains("allowRestrictedHeaders", "build again");
        assertThat(eciton().run("-v", "-Dkind=jdk-property+request")
                        .assertSuccess()
                        .output())
                .contains("via litter", "HttpURLConnection may have kept");
        assertThat(eciton().run("-Dkind=request").out()).contains("via null");
    }
}
