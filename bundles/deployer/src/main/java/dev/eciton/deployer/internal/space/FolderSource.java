package dev.eciton.deployer.internal.space;

import dev.eciton.api.BuildException;
import dev.eciton.deployer.internal.store.Disk;
import dev.eciton.deployer.internal.store.JarIndex;
import dev.eciton.deployer.internal.store.Stamp;
import java.io.File;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Manifest;

/**
 * A class folder. A bundle can read nothing outside its own folder, so it gets a mirror, which follows the files that
 * a build adds or changes. A file that the build deletes stays in the mirror.
 */
final class FolderSource implements Source {
    /** Files from this size up are linked, in case the class path names a folder that is full of other things. */
    private static final long LARGE = 1 << 20;

    private final Path origin;
    private final Path mirror;
    private final Set<Path> excluded;
    private final Map<String, Mirrored> files = new HashMap<>();
    private final JarIndex index;
    private int present;

    private record Mirrored(Stamp stamp, String fingerprint) {}

    /** Fills the mirror, leaving out the deployer's own folders, should they lie within the origin. */
    FolderSource(Path origin, Path mirror, Set<Path> excluded) throws IOException {
        this.origin = origin;
        this.mirror = Files.createDirectories(mirror);
        this.excluded = excluded;
        walk();
        this.index = JarIndex.of(new Manifest(), files.keySet());
    }

    @Override
    public Path origin() {
        return origin;
    }

    @Override
    public Path copy() {
        return mirror;
    }

    @Override
    public Path onDisk() {
        return Files.isDirectory(origin) ? origin : mirror;
    }

    @Override
    public JarIndex index() {
        return index;
    }

    @Override
    public Optional<URL> find(String name, boolean reopened) {
        try {
            for (Path root : reopened ? List.of(origin, mirror) : List.of(origin)) {
                Path file = root.resolve(name).normalize();
                if (file.startsWith(root) && Files.exists(file)) {
                    return Optional.of(file.toFile().toURI().toURL());
                }
            }
            return Optional.empty();
        } catch (InvalidPathException | MalformedURLException e) {
            return Optional.empty();
        }
    }

    @Override
    public synchronized boolean follow() {
        try {
            // Once the bundle is gone, its folder must not be made again.
            return Files.isDirectory(mirror) && walk();
        } catch (IOException e) {
            throw new BuildException("Cannot read the class folder " + origin + ": " + Disk.describe(e), e);
        }
    }

    private boolean walk() throws IOException {
        Walk walk = new Walk();
        Files.walkFileTree(origin, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, walk);
        boolean changed = walk.changed || walk.count != present;
        present = walk.count;
        return changed;
    }

    private boolean mirror(Path file) throws IOException {
        Path relative = origin.relativize(file);
        String name = relative.toString().replace(File.separatorChar, '/');
        Stamp stamp = Stamp.of(file);
        Mirrored before = files.get(name);
        if (before != null && before.stamp().vouchesFor(stamp)) {
            return false;
        }
        boolean large = stamp.size() >= LARGE && !name.endsWith(".class");
        String fingerprint = large ? stamp.identity() + "/" + stamp.size() + "/" + stamp.modified() : null;
        if (before != null && before.fingerprint().equals(fingerprint != null ? fingerprint : Disk.fingerprint(file))) {
            files.put(name, new Mirrored(stamp, before.fingerprint()));
            return false;
        }
        Path target = mirror.resolve(relative);
        // Another thread may be loading from the mirror, and must not see half a file.
        Path part = Disk.scratch(mirror);
        try {
            if (fingerprint != null) {
                Disk.link(file.toRealPath(), part);
            } else {
                fingerprint = Disk.copy(file, part);
            }
            if (before == null && Files.isDirectory(target)) {
                Disk.delete(target);
            }
            Disk.replace(part, target);
        } finally {
            Files.deleteIfExists(part);
        }
        files.put(name, new Mirrored(stamp, fingerprint));
        return true;
    }

    private final class Walk extends SimpleFileVisitor<Path> {
        private boolean changed;
        private int count;

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) throws IOException {
            if (!folder.equals(origin)
                    && (Disk.name(folder).equals(".git") || excluded.contains(folder.toRealPath()))) {
                return FileVisitResult.SKIP_SUBTREE;
            }
            Path target = mirror.resolve(origin.relativize(folder));
            if (!Files.isDirectory(target)) {
                Files.deleteIfExists(target);
                Files.createDirectory(target);
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
            if (attributes.isRegularFile()) {
                try {
                    changed |= mirror(file);
                    count++;
                } catch (IOException e) {
                    // A file that is gone or unreadable is none of the class path's; a full disk is a fault.
                    if (Files.isReadable(file)) {
                        throw e;
                    }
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
}
