package dev.eciton.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Folders;
import dev.eciton.itests.support.Installation;
import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The archives work wherever they are unpacked. */
class InstallIT {
    private static final String BUILD =
            "<project><copy file='build.xml' tofile='${name}'/><echo>Java ${java.home}</echo></project>";

    @TempDir
    Path folder;

    static Collection<Path> jdks() throws IOException {
        return Installation.jdks();
    }

    @ParameterizedTest
    @MethodSource("jdks")
    void runsReadOnlyFromAPathWithSpacesThroughLinks(Path jdk) throws Exception {
        Installation installation = Installation.fromTar(folder.resolve("my tools 100%"));
        Files.createSymbolicLink(folder.resolve("absolute"), installation.script());
        Path link = Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("bin")).resolve("ant"), Path.of("../absolute"));
        List<Path> files = Folders.walk(installation.home());
        files.forEach(file -> file.toFile().setWritable(false, false));
        Eciton eciton = Eciton.in(folder)
                .script(link)
                .userHome(folder.resolve("user folder"))
                .env("JAVA_HOME", jdk.toString())
                .file("build.xml", BUILD)
                .daemon();
        try {
            for (String mode : List.of("--no-daemon", "-noinput")) {
                Outcome outcome = eciton.run(mode, "-Dname=copy").assertSuccess();
                assertThat(outcome.out()).startsWith("Buildfile: ").contains("Java " + jdk.toRealPath());
                assertThat(outcome.err()).isEmpty();
            }
            assertThat(Probes.daemons(eciton)).hasSize(1);
        } finally {
            eciton.run("--stop");
            files.forEach(file -> file.toFile().setWritable(true));
        }
        assertThat(Folders.walk(installation.home())).isEqualTo(files);
    }

    @Test
    void theZipRunsUnderAnAccentInTheCLocale() throws Exception {
        Installation installation = Installation.fromZip(folder.resolve("plain"));
        assertThat(installation.script()).isExecutable();
        ProcessBuilder process = installation
                .in(folder)
                .userHome(folder.resolve("user"))
                .env("LC_ALL", "C")
                .file("build.xml", BUILD)
                .processBuilder();
        // The shell spells the accent, since this JVM may be in the C locale itself.
        String script = """
                e=$(printf 'caf\\303\\251'); mv plain "$e" && cp build.xml "$e" && cd "$e" &&
                eciton-*/bin/eciton --no-daemon "-Dname=$e.xml" && cmp build.xml "$e.xml" && cd .. && rm -r "$e"
                """;
        assertThat(Probes.inShell(script, process).assertSuccess().out())
                .startsWith("Buildfile: ")
                .contains("café/build.xml");
    }

    @Test
    void holdsTheApisSourcesAndJavadocAndAWindowsScript() throws Exception {
        Path home = Installation.fromTar(folder).home();
        assertThat(home.resolve("bin/eciton.cmd")).content().contains("untested", "\r\n");
        Map<String, String> samples = Map.of(
                "api-sources",
                "dev/eciton/api/Task.java",
                "api-javadoc",
                "dev/eciton/api/Task.html",
                "types-sources",
                "dev/eciton/types/FileSet.java",
                "types-javadoc",
                "dev/eciton/types/FileSet.html");
        for (Map.Entry<String, String> sample : samples.entrySet()) {
            try (JarFile jar = new JarFile(
                    home.resolve("api/dev.eciton." + sample.getKey() + ".jar").toFile())) {
                assertThat(jar.getEntry(sample.getValue()))
                        .as(sample.getValue())
                        .isNotNull();
            }
        }
    }
}
