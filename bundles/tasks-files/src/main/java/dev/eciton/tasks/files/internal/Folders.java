package dev.eciton.tasks.files.internal;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes and lists folders. */
public final class Folders {
    private Folders() {}

    /** Makes a folder and its parents, unless it or a link to one is there, and tells whether it did. */
    public static boolean create(@Nullable Path folder) throws IOException {
        if (folder == null || Files.isDirectory(folder)) {
            return false;
        }
        if (!folder.toFile().mkdirs() && !Files.isDirectory(folder)) {
            // This call either succeeds after a race with another thread, or says what is wrong.
            Files.createDirectories(folder);
        }
        return true;
    }

    /** The entries of a folder, in no fixed order. */
    public static List<Path> list(Path folder) throws IOException {
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                children.add(entry);
            }
        } catch (DirectoryIteratorException e) {
            throw e.getCause();
        }
        return children;
    }

    /** Whether one of two paths lies in the other, by their names. */
    public static boolean overlap(Path one, Path other) {
        return one.startsWith(other) || other.startsWith(one);
    }
}
