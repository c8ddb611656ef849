package dev.eciton.deployer.internal.space;

import dev.eciton.deployer.internal.store.Disk;
import dev.eciton.deployer.internal.store.Stamp;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The readable files and folders below a class folder, by resource name. */
final class FolderListing extends SimpleFileVisitor<Path> {
    private final Path root;
    private final Set<Path> excluded;
    private final Map<String, Stamp> files = new TreeMap<>();
    private final Map<String, Stamp> folders = new LinkedHashMap<>();

    /** Lists a folder, leaving out some real paths. One that does not exist is empty. */
    FolderListing(Path root, Set<Path> excluded) throws IOException {
        this.root = root;
        this.excluded = excluded;
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, this);
    }

    Map<String, Stamp> files() {
        return files;
    }

    /** Parents come first, and the top folder has the empty name. */
    Map<String, Stamp> folders() {
        return folders;
    }

    private String nameOf(Path path) {
        return root.relativize(path).toString().replace(File.separatorChar, '/');
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        try {
            if (!folder.equals(root) && (Disk.name(folder).equals(".git") || excluded.contains(folder.toRealPath()))) {
                return FileVisitResult.SKIP_SUBTREE;
            }
            folders.put(nameOf(folder), Stamp.of(folder));
            return FileVisitResult.CONTINUE;
        } catch (IOException e) {
            return FileVisitResult.SKIP_SUBTREE;
        }
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (attributes.isRegularFile() && !file.equals(root)) {
            try {
                files.put(nameOf(file), Stamp.of(file));
            } catch (IOException e) {
                // It was deleted just now.
            }
        }
        return FileVisitResult.CONTINUE;
    }

    /** A loop of links, or a folder that may not be read. */
    @Override
    public FileVisitResult visitFileFailed(Path file, IOException e) {
        return FileVisitResult.CONTINUE;
    }
}
