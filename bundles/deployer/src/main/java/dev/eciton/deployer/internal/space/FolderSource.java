package dev.eciton.deployer.internal.space;

import dev.eciton.api.BuildException;
import dev.eciton.deployer.internal.store.Disk;
import dev.eciton.deployer.internal.store.JarIndex;
import dev.eciton.deployer.internal.store.JarStore;
import dev.eciton.deployer.internal.store.Stamp;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Manifest;

/**
 * A class folder. A bundle can read nothing outside its own folder, so it gets a mirror, which follows the files that
 * a build adds or changes; one that the build deletes stays. The bulk of a big folder is not mirrored file by file: it
 * lies behind the mirror, in a jar that later builds reuse.
 */
final class FolderSource implements Source {
    /** Files from this size up are linked, in case the class path names a folder that is full of other things. */
    private static final long LARGE = 1 << 20;

    /** The number of files from which a folder is big. */
    private static final int BIG = 100;

    private final Path origin;
    private final Path mirror;
    private final Set<Path> excluded;
    private final List<Path> copies = new ArrayList<>();
    private final Map<String, Held> files = new HashMap<>();
    private final Set<String> folders = new HashSet<>();
    private final JarIndex index;
    private Map<String, Stamp> folderStamps = Map.of();
    private int present;

    /** What the bundle has of a file. The fingerprint of a packed one is empty. */
    private record Held(Stamp stamp, String fingerprint) {}

    /** Fills the mirror, leaving out the deployer's own folders, should they lie within the origin. */
    FolderSource(Path origin, Path mirror, Set<Path> excluded, JarStore store) throws IOException {
        this.origin = origin;
        this.mirror = Files.createDirectories(mirror);
        this.excluded = excluded;
        copies.add(mirror);
        FolderListing listing = new FolderListing(origin, excluded);
        Map<String, Stamp> bulk = new TreeMap<>(listing.files());
        bulk.entrySet().removeIf(file -> !file.getValue().settled() || isLarge(file.getKey(), file.getValue()));
        if (bulk.size() >= BIG) {
            Path pack = mirror.resolveSibling(Disk.name(mirror) + ".jar");
            store.pack(origin, bulk, pack);
            copies.add(pack);
            bulk.forEach((name, stamp) -> files.put(name, new Held(stamp, "")));
        }
        update(listing);
        this.index = JarIndex.of(new Manifest(), files.keySet());
    }

    private static boolean isLarge(String name, Stamp stamp) {
        return stamp.size() >= LARGE && !name.endsWith(".class");
    }

    @Override
    public Path origin() {
        return origin;
    }

    @Override
    public List<Path> copies() {
        return copies;
    }

    @Override
    public Path onDisk() {
        return origin;
    }

    @Override
    public JarIndex index() {
        return index;
    }

    @Override
    public Optional<URL> find(String name, boolean reopened) {
        try {
            Path file = origin.resolve(name).normalize();
            return file.startsWith(origin) && Files.exists(file)
                    ? Optional.of(file.toFile().toURI().toURL())
                    : Optional.empty();
        } catch (InvalidPathException | MalformedURLException e) {
            return Optional.empty();
        }
    }

    @Override
    public synchronized boolean follow() {
        try {
            // Once the bundle is gone, its folder must not be made again.
            return Files.isDirectory(mirror) && update(new FolderListing(origin, excluded));
        } catch (IOException e) {
            throw new BuildException("Cannot read the class folder " + origin + ": " + Disk.describe(e), e);
        }
    }

    @Override
    public synchronized boolean followNames() {
        return (present < BIG || !namesAreUnchanged()) && follow();
    }

    private boolean namesAreUnchanged() {
        try {
            for (Map.Entry<String, Stamp> folder : folderStamps.entrySet()) {
                if (!folder.getValue().vouchesFor(Stamp.of(origin.resolve(folder.getKey())))) {
                    return false;
                }
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private boolean update(FolderListing listing) throws IOException {
        boolean changed = listing.files().size() != present;
        present = listing.files().size();
        for (String name : listing.folders().keySet()) {
            if (!name.isEmpty() && folders.add(name)) {
                files.remove(name);
                Disk.delete(mirror.resolve(name));
                Files.createDirectories(mirror.resolve(name));
            }
        }
        for (Map.Entry<String, Stamp> file : listing.files().entrySet()) {
            try {
                changed |= mirror(file.getKey(), file.getValue());
            } catch (IOException e) {
                // A file that is gone or unreadable is none of the class path's; a full disk is a fault.
                if (Files.isReadable(origin.resolve(file.getKey()))) {
                    throw e;
                }
            }
        }
        folderStamps = listing.folders();
        return changed;
    }

    private boolean mirror(String name, Stamp stamp) throws IOException {
        Held before = files.get(name);
        if (before != null && before.stamp().vouchesFor(stamp)) {
            return false;
        }
        Path file = origin.resolve(name);
        String linked = isLarge(name, stamp) ? stamp.identity() + "/" + stamp.size() + "/" + stamp.modified() : null;
        if (before != null && before.fingerprint().equals(linked != null ? linked : Disk.fingerprint(file))) {
            files.put(name, new Held(stamp, before.fingerprint()));
            return false;
        }
        if (folders.remove(name)) {
            Disk.delete(mirror.resolve(name));
            folders.removeIf(folder -> folder.startsWith(name + "/"));
        }
        // Another thread may be loading from the mirror, and must not see half a file.
        Path part = Disk.scratch(mirror);
        try {
            if (linked != null) {
                Disk.link(file.toRealPath(), part);
            }
            String fingerprint = linked != null ? linked : Disk.copy(file, part);
            Disk.replace(part, mirror.resolve(name));
            files.put(name, new Held(stamp, fingerprint));
        } finally {
            Files.deleteIfExists(part);
        }
        return true;
    }
}
