package dev.eciton.tasks.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class SearchPathTest {
    @TempDir
    Path folder;

    @Test
    void takesTheFirstExecutableOnTheBuildsPath() throws IOException {
        Files.createFile(Files.createDirectory(folder.resolve("plain")).resolve("tool"));
        File tool = Files.createFile(
                        Files.createDirectory(folder.resolve("bin")).resolve("tool"))
                .toFile();
        assertThat(tool.setExecutable(true)).isTrue();

        assertThat(SearchPath.resolve(List.of("tool", "x"), Map.of("PATH", "plain:bin"), Map.of(), folder.toFile()))
                .containsExactly(tool.getPath(), "x");
    }

    @Test
    void ignoresThePathsOfTheProcessAndOfTheChild() {
        assertThatThrownBy(() -> SearchPath.resolve(
                        List.of("sh"), Map.of("PATH", folder.toString()), System.getenv(), folder.toFile()))
                .hasMessageStartingWith("Cannot run program \"sh\"");
    }
}
