package dev.eciton.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What the archive tasks promise about the process that they run in: its death, its disk and its environment. */
class ArchivesIT {
    private static final List<String> TASKS = List.of("jar", "zip", "tar");
    private static final String BUILD = """
            <project>
              <target name="jar"><jar destfile="a.jar" basedir="in"><filelist dir="." files="${extra}.jar"/></jar></target>
              <target name="zip"><zip destfile="a.zip" basedir="in"><filelist dir="." files="${extra}.zip"/></zip></target>
              <target name="tar"><tar destfile="a.tar" basedir="in"><filelist dir="." files="${extra}.tar"/></tar></target>
              <target name="together">
                <parallel><antcall target="jar"/><antcall target="zip"/><antcall target="tar"/></parallel>
              </target>
            </project>
            """;

    @TempDir
    Path folder;

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aKillOrAFullDiskLeavesTheOldArchives() throws Exception {
        Eciton eciton = Eciton.in(folder).file("build.xml", BUILD).file("in/small", "small");
        TASKS.forEach(task -> eciton.file("plain." + task, ""));
        eciton.run("--no-ant", "-Dextra=plain", "together").assertSuccess();
        for (String task : TASKS) {
            Files.copy(folder.resolve("a." + task), folder.resolve("old." + task));
        }
        byte[] noise = new byte[6 << 20];
        new Random(1).nextBytes(noise);
        Files.write(folder.resolve("in/large"), noise);

        killWhileEachTaskReadsAPipe(eciton);
        assertOldArchives();

        String output = runWithSmallFileLimit(eciton);
        TASKS.forEach(task -> assertThat(output).containsPattern("Cannot write .*a\\." + task));
        assertOldArchives();

        eciton.run("--no-ant", "-Dextra=plain", "together").assertSuccess();
        for (String task : TASKS) {
            assertThat(Files.size(folder.resolve("a." + task))).isGreaterThan(noise.length);
        }
        assertThat(folder.toFile().list()).as("no half-written file is left").noneMatch(name -> name.startsWith("."));
    }

    /** A pipe is the last member of each archive, so once it can be opened, that archive is half written. */
    private void killWhileEachTaskReadsAPipe(Eciton eciton) throws Exception {
        assertThat(new ProcessBuilder("mkfifo", "pipe.jar", "pipe.zip", "pipe.tar")
                        .directory(folder.toFile())
                        .start()
                        .waitFor())
                .isZero();
        Process build = eciton.processBuilder("--no-ant", "-Dextra=pipe", "together")
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        List<OutputStream> pipes = new ArrayList<>();
        try {
            assertTimeoutPreemptively(Duration.ofMinutes(1), () -> {
                for (String task : TASKS) {
                    pipes.add(Files.newOutputStream(folder.resolve("pipe." + task)));
                }
            });
            assertThat(build.isAlive()).isTrue();
        } finally {
            List<ProcessHandle> children = build.descendants().toList();
            children.forEach(ProcessHandle::destroyForcibly);
            build.destroyForcibly().waitFor();
            children.forEach(child -> child.onExit().join());
            for (OutputStream pipe : pipes) {
                pipe.close();
            }
        }
    }

    private String runWithSmallFileLimit(Eciton eciton) throws Exception {
        ProcessBuilder builder = eciton.processBuilder("--no-ant", "-Dextra=plain", "-k", "jar", "zip", "tar");
        builder.command().addAll(0, List.of("sh", "-c", "ulimit -f 4096 && exec \"$@\"", "sh"));
        Path log = folder.resolve("log");
        Process build =
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            assertThat(build.waitFor(2, TimeUnit.MINUTES)).isTrue();
            assertThat(build.exitValue()).isNotZero();
        } finally {
            build.destroyForcibly();
        }
        return Files.readString(log);
    }

    private void assertOldArchives() {
        for (String task : TASKS) {
            assertThat(folder.resolve("a." + task)).hasSameBinaryContentAs(folder.resolve("old." + task));
        }
    }

    @Test
    void aSourceDateGivesTheSameBytesAnywhereAtAnyTime() throws IOException {
        Path first = reproduce("first", "UTC", 1_000_000_000_000L);
        Path second = reproduce("second", "Asia/Tokyo", 1_800_000_000_000L);

        for (String name : List.of("a.zip", "a.jar", "a.tar.gz", "a.tar.bz2", "a.tar.xz")) {
            assertThat(second.resolve(name)).hasSameBinaryContentAs(first.resolve(name));
        }
        try (ZipFile jar = new ZipFile(second.resolve("a.jar").toFile())) {
            assertThat(jar.stream().map(ZipEntry::getTimeLocal))
                    .containsOnly(LocalDateTime.parse("2020-09-13T12:26:40"));
        }
    }

    private Path reproduce(String name, String zone, long sourceTime) throws IOException {
        Path root = Files.createDirectory(folder.resolve(name));
        Outcome outcome = Eciton.in(root)
                .env("SOURCE_DATE_EPOCH", "1600000001")
                .env("TZ", zone)
                .file("in/b/" + "long".repeat(30), "b")
                .file("in/a", "a")
                .file("build.xml", """
                <project>
                  <touch millis="${time}"><fileset dir="in"/><dirset dir="in"/></touch>
                  <zip destfile="a.zip" basedir="in"/>
                  <jar destfile="a.jar" index="true"><zipfileset src="a.zip" prefix="p/q"/><service type="S" provider="P"/></jar>
                  <tar destfile="a.tar.gz" basedir="in" compression="gzip" longfile="posix"/>
                  <tar destfile="a.tar.bz2" basedir="in" compression="bzip2" longfile="gnu"/>
                  <tar destfile="a.tar.xz" basedir="in" compression="xz"/>
                  <touch file="a.zip" millis="86400000"/>
                  <zip destfile="a.zip" basedir="in"/>
                </project>
                """)
                .run("--no-ant", "-Dtime=" + sourceTime);
        outcome.assertSuccess();
        assertThat(Files.getLastModifiedTime(root.resolve("a.zip")).toMillis())
                .as("an archive with the same bytes is left alone")
                .isEqualTo(86_400_000);
        return root;
    }
}
