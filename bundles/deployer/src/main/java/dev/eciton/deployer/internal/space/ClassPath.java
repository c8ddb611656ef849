package dev.eciton.deployer.internal.space;

import dev.eciton.api.BuildException;
import dev.eciton.deployer.internal.store.Disk;
import dev.eciton.deployer.internal.store.Jar;
import dev.eciton.deployer.internal.store.JarStore;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * The jars and folders of a class path, in the order of search.
 *
 * @param passedOver the entries that are of no use, each with the reason
 */
public record ClassPath(List<Entry> entries, List<String> passedOver) {
    /** A jar as it was captured, or else a folder. */
    public record Entry(Path origin, @Nullable Jar jar) {}

    public static ClassPath ofJars(List<Jar> jars) {
        return new ClassPath(
                jars.stream().map(jar -> new Entry(jar.origin(), jar)).toList(), List.of());
    }

    /** Captures the jars as they are now. Each is followed by what its manifest's {@code Class-Path} names. */
    public static ClassPath capture(List<Path> paths, JarStore store) {
        ClassPath captured = new ClassPath(new ArrayList<>(), new ArrayList<>());
        Set<Path> seen = new HashSet<>();
        for (Path path : paths) {
            captured.add(path.toAbsolutePath().normalize(), store, seen);
        }
        return captured;
    }

    private void add(Path path, JarStore store, Set<Path> seen) {
        if (!seen.add(path)) {
            return;
        }
        if (Files.isDirectory(path)) {
            entries.add(new Entry(path, null));
        } else if (!Files.exists(path)) {
            passedOver.add(path + " (does not exist)");
        } else if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
            passedOver.add(path + " (cannot be read)");
        } else {
            addJar(path, store, seen);
        }
    }

    private void addJar(Path path, JarStore store, Set<Path> seen) {
        Jar jar;
        try {
            jar = store.capture(path);
        } catch (ZipException e) {
            passedOver.add(path + " (is no jar: " + e.getMessage() + ")");
            return;
        } catch (IOException e) {
            throw new BuildException("Cannot take " + path + " into a class path: " + Disk.describe(e), e);
        }
        entries.add(new Entry(path, jar));
        for (String reference : jar.index().header("Class-Path").orElse("").split("\\s+")) {
            if (!reference.isEmpty()) {
                resolve(path, reference).ifPresent(file -> add(file, store, seen));
            }
        }
    }

    /** A reference is a relative URL, though some tools write a plain file name. Only local files count. */
    private static Optional<Path> resolve(Path jar, String reference) {
        try {
            try {
                URI uri = jar.toUri().resolve(new URI(reference));
                return "file".equals(uri.getScheme())
                        ? Optional.of(Path.of(new File(uri).getPath()).normalize())
                        : Optional.empty();
            } catch (URISyntaxException e) {
                return Optional.of(jar.resolveSibling(reference).normalize());
            }
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Equal for class paths with the same jar contents and the same folders, whatever those now hold. */
    public List<String> key() {
        List<String> key = new ArrayList<>();
        for (Entry entry : entries) {
            key.add(
                    entry.jar() != null
                            ? entry.jar().fingerprint()
                            : entry.origin().toString());
        }
        return key;
    }
}
