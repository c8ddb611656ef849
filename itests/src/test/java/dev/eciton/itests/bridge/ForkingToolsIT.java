package dev.eciton.itests.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Artifacts;
import dev.eciton.itests.support.BuildTool;
import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Folders;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tools from Maven Central that look at their loader or the JVM's class path. Ant runs each build too. */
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

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theEclipseCompiler(boolean onLib) throws IOException {
        check("ecj", Artifacts.jars("org.eclipse.jdt:ecj:3.40.0"), onLib, "lambda$0", "failed true, written true");
    }

    @Test
    void forkedXjc() throws IOException {
        check("xjc", Artifacts.classPath("org.glassfish.jaxb:jaxb-xjc:4.0.9"), false, "Memo.java ObjectFactory.java");
    }

    @Test
    void forkedGroovy() throws IOException {
        List<Path> jars = Artifacts.jars("org.apache.groovy:groovy:4.0.28", "org.apache.groovy:groovy-ant:4.0.28");
        check("groovy", jars, false, "hello tools", "forked 42");
    }

    @Test
    void wsimport() throws IOException {
        check(
                "wsimport",
                Artifacts.classPath("com.sun.xml.ws:jaxws-tools:4.0.3"),
                false,
                "forked.Clock forked.ClockService inside.Clock inside.ClockService");
    }

    @Test
    void aspectJ() throws IOException {
        List<Path> jars = Artifacts.jars("org.aspectj:aspectjtools:1.9.24", "org.aspectj:aspectjrt:1.9.24");
        check("iajc", jars, false, "woven", "woven");
    }

    private void check(String target, List<Path> jars, boolean onLib, String... expected) throws IOException {
        Path project = Folders.copy(Fixtures.source("tools"), work.resolve("project"));
        String path = jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        String[] arguments = onLib
                ? new String[] {"-Djars=" + path, "-Don.lib=true", "-lib", path, target}
                : new String[] {"-Djars=" + path, target};
        Eciton eciton = Eciton.in(project).userHome(userHome).daemon();
        for (BuildTool<?> tool : List.of(RealAnt.in(project), eciton)) {
            tool.env("GROOVY_HOME", project.resolve("groovy-home").toString());
            assertThat(Fixtures.printed(tool.run(arguments).assertSuccess())).containsExactly(expected);
        }
    }
}
