package dev.eciton.itests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.osgi.host.TestJar;
import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Class paths and deploy folders, through the distribution's launcher. */
class DeployingIT {
    @TempDir
    Path dir;

    @Test
    void aTaskGetsTheJdksInternalClassesAndProvidersButNotTheLaunchers() throws IOException {
        TestJar.compile("""
                        package probe;
                        public class Probe extends Task {
                            @Override public void execute() {
                                log("random " + (java.util.random.RandomGenerator.of("L32X64MixRandom") != null));
                                log("compiler " + ServiceLoader.load(javax.tools.JavaCompiler.class).findFirst().isPresent());
                                log("factory " + javax.xml.transform.TransformerFactory.newInstance(
                                        "com.sun.org.apache.xalan.internal.xsltc.trax.TransformerFactoryImpl", null).getClass().getSimpleName());
                                try {
                                    Class.forName("org.apache.felix.framework.Felix");
                                } catch (ClassNotFoundException hidden) {
                                    log("launcher hidden");
                                }
                            }
                        }""").writeTo(dir.resolve("probe.jar"));
        Outcome outcome = Eciton.in(dir)
                .file(
                        "build.xml",
                        "<project><taskdef name='probe' classname='probe.Probe' classpath='probe.jar'/><probe/></project>")
                .run("--no-ant");
        outcome.assertSuccess();
        assertThat(outcome.out())
                .contains("random true", "compiler true", "factory TransformerFactoryImpl", "launcher hidden");
    }

    @Test
    void theLastGoodRevisionServesTheNextProcess() throws IOException {
        Path home = dir.resolve("home");
        Path jar = TestJar.empty()
                .text(
                        "greet/antlib.xml",
                        "<antlib><macrodef name='hello'><sequential><echo>greetings</echo></sequential></macrodef></antlib>")
                .writeTo(home.resolve("deploy/greet.jar"));
        Files.writeString(dir.resolve("build.xml"), "<project xmlns:g='antlib:greet'><g:hello/></project>");
        assertThat(Eciton.in(dir).userHome(home).run().output())
                .contains("[echo] greetings")
                .doesNotContain("Cannot deploy");
        Files.write(jar, Arrays.copyOf(Files.readAllBytes(jar), 100));
        Outcome outcome = Eciton.in(dir).userHome(home).run();
        outcome.assertSuccess();
        assertThat(outcome.output()).contains("[echo] greetings", "Cannot deploy " + jar, "half-written");
    }
}
