package dev.eciton.engine.internal.effects;

import dev.eciton.api.Recorder.Access;
import dev.eciton.api.engine.Effects;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A record's content at one moment. A folder that was read whole is walked only if someone asks what is in it. */
public final class RecordedEffects implements Effects {
    private final Uses uses;
    private volatile @Nullable Map<Path, Access> belowTrees;

    RecordedEffects(Uses uses) {
        this.uses = uses;
    }

    Uses uses() {
        return uses;
    }

    @Override
    public Set<Path> files(Access access) {
        Set<Path> found = named(access);
        if (!uses.trees.isEmpty() && (access == Access.READ || access == Access.LISTED)) {
            belowTrees().forEach((file, how) -> {
                if (how == access) {
                    found.add(file);
                }
            });
        }
        return Collections.unmodifiableSet(found);
    }

    /** As {@link #files}, without what is in the {@link #trees}. */
    public Set<Path> named(Access access) {
        Set<Path> found = new LinkedHashSet<>();
        int bit = Uses.bitOf(access);
        for (Map.Entry<Path, Integer> entry : uses.files.entrySet()) {
            if ((entry.getValue() & bit) != 0) {
                found.add(entry.getKey());
            }
        }
        return found;
    }

    /** The folders that were read with all that is below them. */
    public Set<Path> trees() {
        return Collections.unmodifiableSet(uses.trees);
    }

    /** What it was after in the folders that it listed, where it has said so. */
    public List<Search> searches() {
        return Collections.unmodifiableList(uses.searches);
    }

    /** The shared properties and references that it read, as in "the property p". */
    public Set<String> namesRead() {
        return Collections.unmodifiableSet(uses.namesRead);
    }

    /** The shared properties and references that it set. */
    public Set<String> namesSet() {
        return Collections.unmodifiableSet(uses.namesSet);
    }

    private Map<Path, Access> belowTrees() {
        Map<Path, Access> known = belowTrees;
        if (known == null) {
            known = new LinkedHashMap<>();
            for (Path tree : uses.trees) {
                walk(tree, known);
            }
            belowTrees = known;
        }
        return known;
    }

    private static void walk(Path tree, Map<Path, Access> found) {
        try {
            Files.walkFileTree(
                    tree, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                            found.put(folder, Access.LISTED);
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            found.put(file, Access.READ);
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
                            return FileVisitResult.CONTINUE;
                        }
                    });
        } catch (IOException unreadable) {
            // The task cannot have seen more of it.
        }
    }

    @Override
    public Set<String> propertiesRead() {
        return Collections.unmodifiableSet(uses.propertiesRead);
    }

    @Override
    public boolean listsProperties() {
        return uses.listsProperties;
    }

    @Override
    public Set<String> propertiesSet() {
        return Collections.unmodifiableSet(uses.propertiesSet);
    }

    @Override
    public Set<String> variables() {
        return Collections.unmodifiableSet(uses.variables);
    }

    @Override
    public List<List<String>> processes() {
        return Collections.unmodifiableList(uses.processes);
    }

    @Override
    public List<String> gaps() {
        return List.copyOf(uses.gaps);
    }
}
