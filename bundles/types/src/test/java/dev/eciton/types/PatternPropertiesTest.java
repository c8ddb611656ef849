package dev.eciton.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.types.selectors.SelectorUtils;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Include and exclude patterns choose what Ant's choose. */
class PatternPropertiesTest {
    @Provide
    Arbitrary<String> names() {
        return Arbitraries.of("a", "b", "ab", "A", "a.b", "ba")
                .list()
                .ofMinSize(1)
                .ofMaxSize(4)
                .map(parts -> String.join("/", parts));
    }

    @Provide
    Arbitrary<String> patterns() {
        Arbitrary<List<String>> parts = Arbitraries.of(
                        "**", "**", "*", "?", "a", "b", "A", "ab", "a*", "*b", "*.?", "a**", "?*?", "*a*b*")
                .list()
                .ofMinSize(1)
                .ofMaxSize(4);
        return Combinators.combine(parts, Arbitraries.of("/", "/", "\\", "//"), Arbitraries.of("", "", "", "/"))
                .as((list, slash, end) -> String.join(slash, list) + end);
    }

    @Provide
    Arbitrary<List<String>> patternLists() {
        return Arbitraries.frequencyOf(
                        net.jqwik.api.Tuple.of(9, patterns()),
                        net.jqwik.api.Tuple.of(1, Arbitraries.of("./a", "a/../b", "/a", "/**")))
                .list()
                .ofMaxSize(3);
    }

    @Provide
    Arbitrary<List<String>> trees() {
        return names().list().ofMinSize(1).ofMaxSize(12);
    }

    @Property(tries = 3000, seed = "1")
    void aPatternMatchesTheNamesThatItMatchesInAnt(
            @ForAll("patterns") String pattern, @ForAll("names") String name, @ForAll boolean caseSensitive) {
        String normal = pattern.replace('\\', '/') + (pattern.endsWith("/") ? "**" : "");

        assertThat(SelectorUtils.matchPath(pattern, name, caseSensitive))
                .isEqualTo(org.apache.tools.ant.types.selectors.SelectorUtils.matchPath(normal, name, caseSensitive));
    }

    @Property(tries = 300, seed = "2", edgeCases = net.jqwik.api.EdgeCasesMode.NONE)
    void aScanFindsWhatAntsFinds(
            @ForAll("trees") List<String> tree,
            @ForAll("patternLists") List<String> includes,
            @ForAll("patternLists") List<String> excludes,
            @ForAll boolean caseSensitive)
            throws IOException {
        java.nio.file.Path base = Files.createTempDirectory("scan");
        try {
            plant(base, tree);
            String[] included = includes.isEmpty() ? null : includes.toArray(new String[0]);
            DirectoryScanner ours = new DirectoryScanner();
            ours.setBasedir(base.toFile());
            ours.setIncludes(included);
            ours.setExcludes(excludes.toArray(new String[0]));
            ours.setCaseSensitive(caseSensitive);
            ours.scan();
            org.apache.tools.ant.DirectoryScanner ants = new org.apache.tools.ant.DirectoryScanner();
            ants.setBasedir(base.toFile());
            ants.setIncludes(included);
            ants.setExcludes(excludes.toArray(new String[0]));
            ants.setCaseSensitive(caseSensitive);
            ants.scan();

            assertThat(ours.getIncludedFiles()).containsExactly(ants.getIncludedFiles());
            assertThat(ours.getIncludedDirectories()).containsExactly(ants.getIncludedDirectories());
            if (!caseSensitive) {
                return;
            }
            assertThat(Stream.of(ours.getIncludedFiles(), ours.getExcludedFiles(), ours.getNotIncludedFiles())
                            .flatMap(Stream::of))
                    .containsExactlyInAnyOrderElementsOf(allFiles(base));
        } finally {
            try (Stream<java.nio.file.Path> all = Files.walk(base)) {
                all.sorted(Comparator.reverseOrder())
                        .forEach(path -> path.toFile().delete());
            }
        }
    }

    private static List<String> allFiles(java.nio.file.Path base) throws IOException {
        try (Stream<java.nio.file.Path> all = Files.walk(base)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> base.relativize(file).toString())
                    .toList();
        }
    }

    /** Longer names come first, so a name that is also a folder stays one. */
    private static void plant(java.nio.file.Path base, List<String> tree) throws IOException {
        for (String name : tree.stream()
                .sorted(Comparator.comparing(String::length).reversed())
                .toList()) {
            java.nio.file.Path file = base.resolve(name);
            if (!Files.exists(file)) {
                Files.createDirectories(file.getParent());
                Files.createFile(file);
            }
        }
    }
}
