package dev.eciton.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Folders;
import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The start in process: its caches, their damage, and signals. */
class StartUpIT {
    @TempDir
    Path folder;

    private Path project;
    private Path userHome;

    private Eciton eciton() {
        return Eciton.in(project).userHome(userHome);
    }

    private static void assertGreets(Eciton eciton) {
        Outcome outcome = eciton.run("hello").assertSuccess();
        assertThat(outcome.out()).startsWith("Buildfile: ").contains("[echo] hello");
        assertThat(outcome.err()).isEmpty();
    }

    @BeforeEach
    void makeProject() throws IOException {
        project = Probes.project(folder.resolve("project"));
        userHome = folder.resolve("user");
    }

    @Test
    void aCorruptBundleCacheIsRebuilt() throws IOException {
        Eciton eciton = eciton().env("ECITON_OPTS", "-Deciton.archive=false");
        assertGreets(eciton);
        for (String garbage : List.of("", "7\nreference:file:/nowhere.jar\n32\n1\n0\n0\n")) {
            List<Path> files = Folders.walk(userHome.resolve("cache/framework/0/storage")).stream()
                    .filter(Files::isRegularFile)
                    .toList();
            assertThat(files).isNotEmpty();
            for (Path file : files) {
                Files.writeString(file, garbage);
            }
            assertGreets(eciton);
        }
    }

    @Test
    void theClassArchiveIsMadeUsedAndRebuiltWhenCorrupt() throws IOException {
        for (int run = 0; run < 3; run++) {
            assertGreets(eciton());
        }
        Path archive = Folders.walk(userHome).stream()
                .filter(file -> file.endsWith("classes.jsa"))
                .findFirst()
                .orElseThrow();
        try (RandomAccessFile file = new RandomAccessFile(archive.toFile(), "rw")) {
            file.seek(8192);
            file.write(new byte[(int) file.length() / 2]);
        }
        assertGreets(eciton());

        assertGreets(eciton().env("ANT_OPTS", "-Xlog:class+load:file=loaded"));
        assertThat(project.resolve("loaded")).content().contains("dev.eciton.api.Task source: shared objects file");

        Path order = archive.resolveSibling("classes.jsa.order");
        assertThat(order).content().contains("dev.eciton.tasks.core dev.eciton.tasks.core.");
        Files.writeString(order, "no line\ndev.eciton.api no.such.Class\nno.such.bundle a.B\n");
        assertGreets(eciton());
    }

    @Test
    @Tag("slow")
    void aDaemonMakesTheClientsArchiveAndACorruptOneIsPassedOver() throws Exception {
        try {
            assertGreets(eciton().daemon());
            Path stamp = userHome.resolve("cache");
            Instant deadline = Instant.now().plusSeconds(120);
            while (stamp.endsWith("cache") && Instant.now().isBefore(deadline)) {
                Thread.sleep(250);
                stamp = stampBelow(stamp);
            }
            assertThat(stamp).hasFileName("client.jsa.stamp");
            eciton().daemon()
                    .env("ANT_OPTS", "-Xlog:class+load:file=loaded")
                    .run("--status")
                    .assertSuccess();
            assertThat(project.resolve("loaded"))
                    .content()
                    .contains("dev.eciton.launcher.Main source: shared objects file\n");

            try (RandomAccessFile file =
                    new RandomAccessFile(stamp.resolveSibling("client.jsa").toFile(), "rw")) {
                file.seek(8192);
                file.write(new byte[(int) file.length() / 2]);
            }
            assertGreets(eciton().daemon());
        } finally {
            eciton().daemon().run("--stop");
        }
    }

    /** The client archive's stamp, or the folder itself while there is none. */
    private static Path stampBelow(Path cache) {
        try (Stream<Path> files = Files.walk(cache)) {
            return files.filter(file -> file.endsWith("client.jsa.stamp"))
                    .findFirst()
                    .orElse(cache);
        } catch (IOException | UncheckedIOException scratchFileWent) {
            return cache;
        }
    }

    @Test
    void anUnusableUserFolderIsDoneWithout() throws IOException {
        userHome = Files.createFile(folder.resolve("file")).resolve("user");
        Path temp = Files.createDirectory(folder.resolve("temp"));
        assertGreets(eciton().daemon().env("ANT_OPTS", "'-Djava.io.tmpdir=" + temp + "'"));
        assertThat(temp).isEmptyDirectory();
    }

    @Test
    void aSignalCancelsTheBuildAndItsChild() throws Exception {
        Process process = Probes.startWaiting(eciton(), project);
        process.destroy();
        assertThat(Probes.exitCode(process)).isEqualTo(143);
        assertThat(project.resolve("log")).content().contains("BUILD FAILED");
        Probes.awaitEnd(Probes.child(project));
    }

    @Test
    void configAdminStartsOnlyWhenThereAreSettings() throws IOException {
        assertThat(eciton().run("-diagnostics").assertSuccess().out())
                .contains("dev.eciton.engine")
                .doesNotContain("configadmin", "gogo", "dev.eciton.daemon");
        Files.writeString(Files.createDirectories(userHome.resolve("config")).resolve("com.example.cfg"), "key=value");
        assertThat(eciton().run("-diagnostics").assertSuccess().out()).contains("org.apache.felix.configadmin");
    }
}
