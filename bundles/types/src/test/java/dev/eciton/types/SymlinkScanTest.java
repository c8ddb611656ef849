package dev.eciton.types;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SymlinkScanTest {
    @TempDir
    Path root;

    @BeforeEach
    void plant() throws IOException {
        Files.createDirectories(root.resolve("base/dir"));
        Files.createFile(root.resolve("base/dir/file"));
        link("base/to-dir", "dir");
        link("base/to-file", "dir/file");
        link("base/broken", "nowhere");
        link("to-base", "base");
    }

    private void link(String name, String target) throws IOException {
        Files.createSymbolicLink(root.resolve(name), Path.of(target));
    }

    @Test
    void linksAreFollowedOrReportedAsInAnt() {
        for (String base : List.of("base", "to-base")) {
            for (String include : List.of("**", "*", "**/file", "to-dir/*", "to-file")) {
                assertAsInAnt(base, include, true, 5);
                assertAsInAnt(base, include, false, 5);
            }
        }
    }

    @Test
    void aLoopEndsWhereItEndsInAnt() throws IOException {
        Files.delete(root.resolve("base/to-dir"));
        link("base/dir/up", "..");

        assertAsInAnt("base", "**/file", true, 1);
        assertAsInAnt("base", "**/file", true, 5);
    }

    @Test
    void manyLoopsEndToo() throws IOException {
        for (String name : List.of("a", "b", "c", "d")) {
            link("base/dir/" + name, ".");
        }

        assertAsInAnt("base/dir", "**/file", true, 1);
        assertThat(scan("base/dir", "**/file", true, 5).getIncludedFiles()).hasSizeBetween(65, 25_000);
    }

    private DirectoryScanner scan(String base, String include, boolean follow, int levels) {
        DirectoryScanner scanner = new DirectoryScanner();
        scanner.setBasedir(root.resolve(base).toFile());
        scanner.setIncludes(new String[] {include});
        scanner.setFollowSymlinks(follow);
        scanner.setMaxLevelsOfSymlinks(levels);
        scanner.scan();
        return scanner;
    }

    private void assertAsInAnt(String base, String include, boolean follow, int levels) {
        org.apache.tools.ant.DirectoryScanner ants = new org.apache.tools.ant.DirectoryScanner();
        ants.setBasedir(root.resolve(base).toFile());
        ants.setIncludes(new String[] {include});
        ants.setFollowSymlinks(follow);
        ants.setMaxLevelsOfSymlinks(levels);
        ants.scan();
        DirectoryScanner ours = scan(base, include, follow, levels);
        String scan = base + " " + include + " follow=" + follow + " levels=" + levels;

        org.assertj.core.api.SoftAssertions.assertSoftly(softly -> {
            softly.assertThat(ours.getIncludedFiles()).as("files of " + scan).containsExactly(ants.getIncludedFiles());
            softly.assertThat(ours.getIncludedDirectories())
                    .as("folders of " + scan)
                    .containsExactly(ants.getIncludedDirectories());
            softly.assertThat(ours.getNotFollowedSymlinks())
                    .as("links of " + scan)
                    .containsExactly(ants.getNotFollowedSymlinks());
        });
    }
}
