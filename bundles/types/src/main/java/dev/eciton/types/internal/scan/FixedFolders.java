package dev.eciton.types.internal.scan;

import dev.eciton.types.internal.text.PathText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a walk without letter case starts. If every include begins with a fixed name, Ant looks under one spelling of
 * it only: the pattern's own, in capitals if the pattern has no wildcard, or else the first that the folder lists.
 */
final class FixedFolders {
    private FixedFolders() {}

    /** Matches the spellings to look under, with all below them. Null if the whole folder is to be searched. */
    static @Nullable PathMatcher find(Disk disk, Path base, List<String> includes) {
        List<List<String>> starts = new ArrayList<>();
        for (String pattern : includes) {
            boolean literal = !Glob.hasWildcards(pattern) && !pattern.endsWith("/") && !pattern.endsWith("\\");
            List<String> start = PathText.words(literal ? Glob.fold(pattern) : pattern, "/\\").stream()
                    .takeWhile(part -> !Glob.hasWildcards(part))
                    .toList();
            if (start.isEmpty()) {
                return null;
            }
            starts.add(start);
        }
        Map<Path, List<Path>> listings = new HashMap<>();
        List<String> found = new ArrayList<>();
        for (List<String> start : new LinkedHashSet<>(starts)) {
            Path reached = base;
            for (int i = 0; reached != null && i < start.size(); i++) {
                List<Path> entries = listings.computeIfAbsent(
                        reached, folder -> Objects.requireNonNullElse(disk.list(folder), List.of()));
                reached = choose(disk, entries, start.get(i));
            }
            if (reached != null) {
                found.add(base.relativize(reached) + "/**");
            }
        }
        return PathMatcher.of(found, true);
    }

    private static @Nullable Path choose(Disk disk, List<Path> entries, String name) {
        List<Path> alike = entries.stream()
                .filter(entry -> entry.getFileName().toString().equalsIgnoreCase(name))
                .toList();
        if (alike.isEmpty()) {
            return null;
        }
        Path chosen =
                alike.stream().filter(entry -> entry.endsWith(name)).findFirst().orElse(alike.get(0));
        if (alike.size() > 1) {
            disk.warn("Of " + alike + ", a pattern's fixed name matches only " + chosen.getFileName()
                    + ", as in Ant. Put a wildcard into it to match all.");
        }
        return chosen;
    }
}
