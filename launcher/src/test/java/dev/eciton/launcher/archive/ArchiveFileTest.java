package dev.eciton.launcher.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class ArchiveFileTest {
    @TempDir
    Path folder;

    private ArchiveFile make(String script) throws Exception {
        ArchiveFile archive = new ArchiveFile(folder.resolve("a.jsa").toFile(), "one");
        archive.make(new ProcessBuilder("sh", "-c", script)
                .directory(Files.createDirectories(folder.resolve("work")).toFile()));
        return archive;
    }

    @Test
    void isFreshOnlyAsItWasMadeAndForItsSource() throws Exception {
        ArchiveFile archive = make("echo classes > a.jsa");
        assertThat(archive.isFresh()).isTrue();
        assertThat(new ArchiveFile(folder.resolve("a.jsa").toFile(), "two").isFresh())
                .isFalse();
        Files.writeString(folder.resolve("a.jsa"), "damage");
        assertThat(archive.isFresh()).isFalse();
    }

    @Test
    void whatAFailingJvmWroteIsNotUsedAndItIsNotAskedAgain() throws Exception {
        assertThat(make("echo half > a.jsa; exit 1").isFresh()).isTrue();
        assertThat(folder.resolve("a.jsa")).doesNotExist();
    }
}
