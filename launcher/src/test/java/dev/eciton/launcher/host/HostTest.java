package dev.eciton.launcher.host;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.protocol.Facts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HostTest {
    @TempDir
    Path folder;

    private Host host() {
        return new Host(folder.toFile(), folder.resolve("user").toFile());
    }

    @Test
    void takesTheScriptsFactsOutOfABuildsSight() {
        System.setProperty(Facts.PREFIX + Facts.OPTIONS, "-Da=x y\037-Db=\n\037");
        System.setProperty(Facts.PREFIX + Facts.LOCALE, "POSIX");
        Host host = host();
        assertThat(host.options()).containsExactly("-Da=x y", "-Db=\n");
        assertThat(host.environment()).containsEntry("LC_ALL", "POSIX");
        assertThat(System.getProperties().stringPropertyNames()).noneMatch(name -> name.startsWith(Facts.PREFIX));
        assertThat(host.relaunch(List.of(), "java", host.options(), List.of(), Map.of("A", "b"))
                        .environment())
                .isEqualTo(Map.of(
                        "A", "b", "ECITON_LAUNCH_JAVA", "java", "ECITON_LAUNCH_OPTIONS", "-Da=x y\037-Db=\n\037"));
    }

    @Test
    void theFingerprintFollowsJarsAndSettingsButNotCaches() throws IOException {
        for (String name : List.of("bundles", "lib", "config", "user/config", "user/cache")) {
            String before = host().fingerprint();
            Files.writeString(Files.createDirectories(folder.resolve(name)).resolve("file"), name);
            assertThat(host().fingerprint().equals(before)).as(name).isEqualTo(name.equals("user/cache"));
        }
    }

    @Test
    void deletingAFolderFollowsNoLink() throws IOException {
        Path kept =
                Files.createFile(Files.createDirectory(folder.resolve("other")).resolve("kept"));
        Path doomed = Files.createDirectories(folder.resolve("doomed/inner")).getParent();
        Files.createSymbolicLink(doomed.resolve("link"), kept.getParent());
        Folders.delete(doomed.toFile());
        assertThat(doomed).doesNotExist();
        assertThat(kept).exists();
    }
}
