package dev.eciton.itests.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Folders;
import dev.eciton.itests.support.Outcome;
import dev.eciton.itests.support.RealAnt;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A project in the style that NetBeans generates: namespaced macros and presets, an import, and the IDE's own tasks. */
class IdeProjectIT {
    @TempDir
    Path work;

    private Path project(String name) throws IOException {
        return Folders.copy(Fixtures.source("netbeans"), work.resolve(name));
    }

    @Test
    @Tag("slow")
    void buildsAndRunsAsOnAnt() throws IOException {
        Path theirs = project("ant");
        Path ours = project("eciton");
        for (String line : List.of("default run debug browse profile", "-Dconfig=audit jar run", "clean")) {
            String[] arguments = line.split(" ");
            Outcome expected = RealAnt.in(theirs).run(arguments).assertSuccess();
            Outcome actual = Eciton.in(ours).run(arguments).assertSuccess();

            assertThat(Fixtures.printed(actual)).isEqualTo(Fixtures.printed(expected));
            assertThat(names(ours)).isEqualTo(names(theirs));
            if (!line.equals("clean")) {
                assertThat(Fixtures.printed(actual)).contains("ran ledger.Main");
                assertThat(jar(ours)).containsKey("ledger/stamp.txt").isEqualTo(jar(theirs));
            }
        }
    }

    @Test
    void listsItsTargetsAsAntDoes() throws IOException {
        Path project = project("both");
        assertThat(Eciton.in(project).run("-p").assertSuccess().out())
                .contains("Ledger-impl.run")
                .isEqualTo(RealAnt.in(project).run("-p").out());
    }

    @Test
    void passesTheCheckAndLeavesNothing() throws IOException {
        Path project = project("checked");
        List<Path> before = names(project);
        assertThat(Eciton.in(project).run("--check").assertSuccess().out()).contains("No faults found");
        assertThat(names(project)).isEqualTo(before);
    }

    private static List<Path> names(Path project) throws IOException {
        return Folders.walk(project).stream().map(project::relativize).toList();
    }

    private static Map<String, String> jar(Path project) throws IOException {
        Map<String, String> entries = new TreeMap<>();
        try (JarFile jar = new JarFile(project.resolve("dist/Ledger.jar").toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                entries.put(
                        entry.getName(), new String(jar.getInputStream(entry).readAllBytes(), "ISO-8859-1"));
            }
        }
        return entries;
    }
}
