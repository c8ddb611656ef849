package dev.eciton.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Artifacts;
import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Folders;
import dev.eciton.itests.support.Locations;
import dev.eciton.itests.support.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real plug-ins that leave state in the JVM, in turn through one user folder, give what a fresh process gives. */
@Tag("slow")
class DaemonPluginsIT {
    /** A target of the fixture, what its result must hold, and its jars. */
    private record Plugin(String target, String expected, List<Path> jars) {}

    @TempDir
    Path folder;

    private static String run(Eciton eciton, Path project, Plugin plugin) throws IOException {
        Files.deleteIfExists(project.resolve("result"));
        String path = plugin.jars().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        Outcome outcome = eciton.run("-Djars=" + path, plugin.target()).assertSuccess();
        return Probes.withoutTime(outcome.output()) + Files.readString(project.resolve("result"));
    }

    @Test
    void threeRoundsOfFivePlugins() throws IOException {
        List<Plugin> plugins = List.of(
                new Plugin(
                        "pmd",
                        "UnusedPrivateField",
                        Artifacts.classPath("net.sourceforge.pmd:pmd-ant:7.7.0", "net.sourceforge.pmd:pmd-java:7.7.0")),
                new Plugin(
                        "groovy",
                        "sum 6",
                        Artifacts.jars("org.apache.groovy:groovy:5.1.3", "org.apache.groovy:groovy-ant:5.1.3")),
                new Plugin("h2", "ROWS\n1", Artifacts.jars("com.h2database:h2:2.3.232")),
                new Plugin(
                        "bouncycastle",
                        "8eb208f7e05d987a9b044a8e98c6b087f15a0bfc",
                        Artifacts.jars("org.bouncycastle:bcprov-jdk18on:1.79")),
                new Plugin("checkstyle", "MagicNumber", Artifacts.classPath("com.puppycrawl.tools:checkstyle:12.3.1")));
        Path project =
                Folders.copy(Locations.root().resolve("itests/src/test/resources/daemon"), folder.resolve("project"));
        Eciton fresh = Eciton.in(project).userHome(folder.resolve("user")).env("ECITON_OPTS", "-Deciton.archive=false");
        Eciton warm = Eciton.in(project)
                .userHome(folder.resolve("user"))
                .env("ECITON_OPTS", "-Deciton.archive=false")
                .daemon();
        fresh.run("compile").assertSuccess();
        String[] expected = new String[plugins.size()];
        for (int i = 0; i < expected.length; i++) {
            expected[i] = run(fresh, project, plugins.get(i));
            assertThat(expected[i]).contains(plugins.get(i).expected());
        }
        try {
            for (int turn = 0; turn < 3 * expected.length; turn++) {
                warm.env("ECITON_CLIENT", turn % 2 == 0 ? "native" : "java");
                assertThat(run(warm, project, plugins.get(turn % expected.length)))
                        .as("turn " + turn)
                        .isEqualTo(expected[turn % expected.length]);
            }
            assertThat(Probes.daemons(warm)).isNotEmpty();
        } finally {
            warm.run("--stop");
        }
    }
}
