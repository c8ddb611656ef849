package dev.eciton.deployer.internal.space;

import dev.eciton.deployer.internal.store.Disk;
import dev.eciton.deployer.internal.store.Stamp;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.Attributes;
import org.jspecify.annotations.Nullable;

/**
 * A class folder, which is read where it lies, as in Ant. It remembers the files that it was asked for, and no others,
 * so its cost does not grow with its size.
 */
final class FolderSource implements Source {
    private final Path origin;
    private final Map<Path, Seen> seen = new ConcurrentHashMap<>();

    /**
     * What a name stood for when it was first asked for.
     *
     * @param stamp null unless it was a file
     * @param fingerprint the content's, where the stamp was too young to vouch for it
     */
    private record Seen(
            boolean exists, @Nullable Stamp stamp, @Nullable String fingerprint) {
        static Seen at(Path path) throws IOException {
            File file = path.toFile();
            if (!file.exists()) {
                return new Seen(false, null, null);
            }
            Stamp stamp = file.isFile() && file.canRead() ? Stamp.of(path) : null;
            return new Seen(true, stamp, stamp == null || stamp.settled() ? null : Disk.fingerprint(path));
        }

        boolean holdsAt(Path path) throws IOException {
            if (stamp == null) {
                return exists == path.toFile().exists();
            }
            return fingerprint == null ? stamp.vouchesFor(Stamp.of(path)) : fingerprint.equals(Disk.fingerprint(path));
        }
    }

    FolderSource(Path origin) {
        this.origin = origin;
    }

    @Override
    public Path origin() {
        return origin;
    }

    @Override
    public Path onDisk() {
        return origin;
    }

    /** The file or folder of a name, if it exists. What it is now is noted before anyone reads it. */
    private Optional<File> locate(String name) {
        try {
            // Ant's loader takes a leading / or .. in a folder, though not in a jar.
            Path path = Path.of(origin.toString(), name).normalize();
            Seen now = Seen.at(path);
            seen.putIfAbsent(path, now);
            return now.exists() ? Optional.of(path.toFile()) : Optional.empty();
        } catch (InvalidPathException | IOException e) {
            // No file can have the name, or it was deleted just now.
            return Optional.empty();
        }
    }

    @Override
    public byte @Nullable [] read(String name) throws IOException {
        Optional<File> file = locate(name).filter(File::isFile);
        if (file.isEmpty()) {
            return null;
        }
        try (InputStream in = new FileInputStream(file.get())) {
            return in.readAllBytes();
        }
    }

    @Override
    public Optional<URL> find(String name, boolean reopened) {
        Optional<File> file = locate(name);
        try {
            return file.isEmpty()
                    ? Optional.empty()
                    : Optional.of(file.get().toURI().toURL());
        } catch (MalformedURLException e) {
            return Optional.empty();
        }
    }

    @Override
    public @Nullable String packageAttribute(String packageName, Attributes.Name header) {
        return null;
    }

    @Override
    public boolean isCurrent() {
        try {
            for (Map.Entry<Path, Seen> file : seen.entrySet()) {
                if (!file.getValue().holdsAt(file.getKey())) {
                    return false;
                }
            }
            return true;
        } catch (IOException gone) {
            return false;
        }
    }

    @Override
    public void close() {
        // It holds nothing open.
    }
}
