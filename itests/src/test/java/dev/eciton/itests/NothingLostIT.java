package dev.eciton.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Folders;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A build that is killed, or runs out of disk, while it writes a file leaves the old file or the whole new one. */
@EnabledOnOs(OS.LINUX)
class NothingLostIT {
    private static final List<String> TASKS =
            List.of("copy", "move", "replace", "replaceregexp", "fixcrlf", "propertyfile");
    private static final String BUILD = """
<project>
  <target name="copy"><copy file="${far}/copy" tofile="copy/file" overwrite="true"/></target>
  <target name="move"><move file="${far}/move" tofile="move/file"/></target>
  <target name="replace"><replace file="replace/file" token="old" value="new"/></target>
  <target name="replaceregexp">
    <replaceregexp file="replaceregexp/file" match="old" replace="new" byline="true" failonerror="true"/>
  </target>
  <target name="fixcrlf"><fixcrlf file="fixcrlf/file" eol="crlf"/></target>
  <target name="propertyfile">
    <propertyfile file="propertyfile/file"><entry key="last" value="new"/></propertyfile>
  </target>
</project>
""";

    @TempDir
    Path dir;

    /** The sources' folder, on another file system where there is one. */
    private Path far;

    @BeforeEach
    void makeFarFolder() throws IOException {
        Path memory = Path.of("/dev/shm");
        far = Files.createTempDirectory(Files.isWritable(memory) ? memory : dir, "eciton");
    }

    @AfterEach
    void deleteFarFolder() throws IOException {
        Folders.delete(far);
    }

    @ParameterizedTest
    @ValueSource(strings = {"copy", "move", "replace", "replaceregexp", "fixcrlf", "propertyfile"})
    void killedWhileWriting(String task) throws Exception {
        assumeTrue(!task.equals("move") || isAcrossFileSystems(), "a move within one file system is a rename");
        String before = lines(2000);
        Path file = prepare(task, before);
        long size = Files.size(file);

        Process build =
                builder(task).redirectOutput(dir.resolve("log").toFile()).start();
        try {
            Instant limit = Instant.now().plusSeconds(120);
            while (build.isAlive()
                    && bytesIn(file.getParent()) == size
                    && Instant.now().isBefore(limit)) {
                Thread.sleep(1);
            }
        } finally {
            build.descendants().forEach(ProcessHandle::destroyForcibly);
            build.destroyForcibly().waitFor();
        }

        assertThat(Files.readString(dir.resolve("log"))).doesNotContain("BUILD FAILED");
        String after = Files.readString(file);
        boolean old = after.equals(hasSource(task) ? "previous" : before);
        assertThat(old || isWholeResult(task, before, after))
                .as("old or whole, with %d characters", after.length())
                .isTrue();
        assertThat(!old || bytesIn(file.getParent()) > size)
                .as("the task had begun to write")
                .isTrue();
        if (task.equals("move") && old) {
            assertThat(far.resolve(task)).hasSize(before.length());
        }
    }

    @Test
    void outOfDiskWhileWriting() throws Exception {
        String before = lines(1500);
        List<String> tasks = TASKS.stream()
                .filter(task -> !task.equals("move") || isAcrossFileSystems())
                .toList();
        for (String task : tasks) {
            prepare(task, before);
        }
        ProcessBuilder builder = builder("-k");
        List<String> command = new ArrayList<>(List.of("bash", "-c", "ulimit -f 8192 && exec \"$@\"", "bash"));
        command.addAll(builder.command());
        command.addAll(tasks);

        Process build = builder.command(command)
                .redirectOutput(dir.resolve("log").toFile())
                .start();
        try {
            assertThat(build.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            build.destroyForcibly();
        }

        assertThat(build.exitValue()).isEqualTo(1);
        for (String task : tasks) {
            assertThat(Files.readString(dir.resolve("log"))).containsPattern("'" + task + "' failed .*File too large");
            assertThat(Files.readString(dir.resolve(task + "/file")).equals(hasSource(task) ? "previous" : before))
                    .as(task)
                    .isTrue();
            assertThat(dir.resolve(task).toFile().list()).containsExactly("file");
            if (hasSource(task)) {
                assertThat(far.resolve(task)).hasSize(before.length());
            }
        }
    }

    private ProcessBuilder builder(String argument) {
        return Eciton.in(dir)
                .file("build.xml", BUILD)
                .env("LC_ALL", "C.UTF-8")
                .processBuilder("--no-ant", "-Dfar=" + far, argument)
                .redirectErrorStream(true);
    }

    private boolean isAcrossFileSystems() {
        try {
            return !Files.getAttribute(far, "unix:dev").equals(Files.getAttribute(dir, "unix:dev"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean hasSource(String task) {
        return task.equals("copy") || task.equals("move");
    }

    private static String lines(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "key" + i + "=old" + "x".repeat(8000) + "\n")
                .collect(Collectors.joining());
    }

    private Path prepare(String task, String content) throws IOException {
        if (hasSource(task)) {
            Files.writeString(far.resolve(task), content);
        }
        return Files.writeString(
                Files.createDirectory(dir.resolve(task)).resolve("file"), hasSource(task) ? "previous" : content);
    }

    private static boolean isWholeResult(String task, String before, String after) {
        return switch (task) {
            case "copy", "move" -> after.equals(before);
            case "fixcrlf" -> after.equals(before.replace("\n", "\r\n"));
            case "propertyfile" -> after.contains(before) && after.endsWith("last=new\n");
            default -> after.equals(before.replace("old", "new"));
        };
    }

    private static long bytesIn(Path folder) {
        return Arrays.stream(folder.toFile().listFiles())
                .mapToLong(File::length)
                .sum();
    }
}
