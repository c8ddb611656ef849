package dev.eciton.cache.internal.key;

import dev.eciton.types.io.FileAccess;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Lists folders in a fixed order, following links. */
public final class Trees {
    private Trees() {}

    /** Whether a file holds new content for another one, and will take that one's name when it is whole. */
    public static boolean isUnfinished(Path file) {
        return file.getFileName().toString().startsWith(".eciton-");
    }

    /** The files and folders below a folder, without new content that is not whole yet. */
    static List<Path> below(Path folder, FileAccess files) throws IOException {
        List<Path> found = walk(folder, files, false);
        Collections.sort(found);
        return found;
    }

    /** The regular files at or below a place that exists, in no fixed order. */
    static List<Path> regularFiles(Path place) throws IOException {
        return walk(place, FileAccess.of(null), true);
    }

    private static List<Path> walk(Path folder, FileAccess files, boolean onlyRegular) throws IOException {
        List<Path> found = new ArrayList<>();
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path dir, BasicFileAttributes attributes) {
                if (!files.listed(dir).equals(folder) && !onlyRegular) {
                    found.add(dir);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (!isUnfinished(file) && (attributes.isRegularFile() || !onlyRegular)) {
                    found.add(file);
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return found;
    }
}
