package dev.eciton.tasks.archives.internal.unpack;

import dev.eciton.types.io.FileAccess;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Tells whether writing to a path stays inside a folder, once symbolic links are followed, dangling ones too. */
final class Enclosure {
    private static final int MOST_LINKS = 40;

    /** Unpacking makes no links, so what a folder resolves to stays true. */
    private final Map<Path, Path> folders = new HashMap<>();

    private final FileAccess files;
    private final Path root;

    Enclosure(Path folder, FileAccess files) throws IOException {
        this.files = files;
        root = follow(folder.toAbsolutePath(), 0);
    }

    boolean contains(Path file) throws IOException {
        Path parent = file.getParent();
        if (parent == null) {
            return file.equals(root);
        }
        Path folder = folders.get(parent);
        if (folder == null) {
            folder = follow(parent, 0);
            folders.put(parent, folder);
        }
        return step(folder, parent.relativize(file), 0).startsWith(root);
    }

    private Path follow(Path absolute, int links) throws IOException {
        Path real = Objects.requireNonNull(absolute.getRoot());
        for (Path name : absolute) {
            real = step(real, name, links);
        }
        return real;
    }

    private Path step(Path realFolder, Path name, int links) throws IOException {
        Path next = realFolder.resolve(name).normalize();
        if (!Files.isSymbolicLink(files.probed(next))) {
            return next;
        }
        if (links == MOST_LINKS) {
            throw new FileSystemException(next.toString(), null, "Too many levels of symbolic links");
        }
        return follow(realFolder.resolve(Files.readSymbolicLink(next)), links + 1);
    }
}
