package dev.eciton.itests.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Artifacts;
import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Folders;
import dev.eciton.itests.support.Outcome;
import dev.eciton.itests.support.RealAnt;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tools from Maven Central that look at their loader or the JVM's class path, each on a class path and on -lib. */
@Tag("slow")
class ForkingToolsIT {
    @TempDir
    static Path userHome;

    @TempDir
    Path work;

    @AfterAll
    static void stop() {
        Eciton.in(userHome).userHome(userHome).daemon().run("--stop");
    }

    @Test
    void theEclipseCompiler() throws IOException {
        check("ecj", Artifacts.jars("org.eclipse.jdt:ecj:3.40.0"), "lambda$0");
    }

    @Test
    void forkedXjc() throws IOException {
        check("xjc", Artifacts.classPath("org.glassfish.jaxb:jaxb-xjc:4.0.9"), "Memo.java ObjectFactory.java");
    }

    @Test
    void forkedGroovy() throws IOException {
        check(
                "groovy",
                Artifacts.jars("org.apache.groovy:groovy:4.0.28", "org.apache.groovy:groovy-ant:4.0.28"),
                "hello tools",
                "forked 42");
    }

    private void check(String target, List<Path> jars, String... expected) throws IOException {
        Path project = Folders.copy(Fixtures.source("tools"), work.resolve("project"));
        String path = jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        String groovyHome = project.resolve("groovy-home").toString();
        Eciton eciton = Eciton.in(project).userHome(userHome).daemon().env("GROOVY_HOME", groovyHome);
        for (Outcome outcome : List.of(
                RealAnt.in(project).env("GROOVY_HOME", groovyHome).run("-Djars=" + path, target),
                eciton.run("-Djars=" + path, target),
                eciton.run("-Djars=" + path, "-Don.lib=true", "-lib", path, target))) {
            assertThat(Fixtures.printed(outcome.assertSuccess())).containsExactly(expected);
        }
    }
}
