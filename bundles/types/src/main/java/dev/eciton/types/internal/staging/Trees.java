package dev.eciton.types.internal.staging;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Removes trees of files. */
public final class Trees {
    private Trees() {}

    /** Deletes a file, or a folder and all below it, if it is there. It follows no link. */
    public static void delete(Path root) throws IOException {
        delete(root, deleted -> {});
    }

    /** As {@link #delete(Path)}, and tells of each entry that has gone. */
    public static void delete(Path root, Consumer<Path> deleted) throws IOException {
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                return remove(file);
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException problem) throws IOException {
                return problem instanceof NoSuchFileException ? FileVisitResult.CONTINUE : remove(file);
            }

            @Override
            public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException problem) throws IOException {
                return remove(folder);
            }

            private FileVisitResult remove(Path entry) throws IOException {
                if (Files.deleteIfExists(entry)) {
                    deleted.accept(entry);
                }
                return FileVisitResult.CONTINUE;
            }
        });
    }
}
