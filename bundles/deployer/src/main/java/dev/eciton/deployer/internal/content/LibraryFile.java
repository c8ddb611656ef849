package dev.eciton.deployer.internal.content;

import dev.eciton.deployer.internal.store.Disk;
import dev.eciton.deployer.internal.store.Jar;
import dev.eciton.deployer.internal.store.JarStore;
import dev.eciton.deployer.internal.store.Stamp;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** One jar or folder in a deploy folder, and what it was last seen to hold. Not thread-safe. */
public final class LibraryFile {
    private final Path file;
    private Map<Path, Stamp> stamps = Map.of();
    private @Nullable Content content;
    private @Nullable String damage;
    private @Nullable String hungKey;

    public LibraryFile(Path file) {
        this.file = file;
    }

    public Path file() {
        return file;
    }

    /** What it holds, unless that is damaged. */
    public Optional<Content> content() {
        return Optional.ofNullable(content);
    }

    /** Why it cannot be read. */
    public Optional<String> damage() {
        return Optional.ofNullable(damage);
    }

    /** Notes that the content's activator hung, so that not every later change of the folders waits for it again. */
    public void markHung() {
        hungKey = key(content);
    }

    public boolean hangs() {
        return content != null && content.key().equals(hungKey);
    }

    /** Whether the jars are sure to be as they were at the last look. */
    public boolean isUnchanged(List<Path> jars) {
        if (jars.size() != stamps.size()) {
            return false;
        }
        try {
            for (Path jar : jars) {
                Stamp before = stamps.get(jar);
                if (before == null || !before.vouchesFor(Stamp.of(jar))) {
                    return false;
                }
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** Reads the jars, and says whether the outcome differs from the last. */
    public boolean look(List<Path> jars, JarStore store, LastGood lastGood) {
        Content before = content;
        String damageBefore = damage;
        Map<Path, Stamp> seen = new HashMap<>();
        Path reading = file;
        content = null;
        damage = null;
        try {
            for (Path jar : jars) {
                reading = jar;
                seen.put(jar, Stamp.of(jar));
            }
            List<Jar> captured = new ArrayList<>();
            for (Path jar : jars) {
                reading = jar;
                captured.add(store.capture(jar));
            }
            Content found = Content.of(file, captured);
            if ((before == null || !before.key().equals(found.key())) && !lastGood.holds(found)) {
                for (Jar jar : captured) {
                    reading = jar.origin();
                    jar.verify();
                    Optional<String> alteration = Signatures.alteration(jar.copy());
                    if (damage == null && alteration.isPresent()) {
                        damage = subject(reading) + " " + alteration.get();
                    }
                }
            }
            content = damage == null ? found : null;
        } catch (ZipException | EOFException e) {
            damage = subject(reading) + " is half-written or corrupt (" + Disk.describe(e) + ")";
        } catch (IOException e) {
            damage = subject(reading) + " cannot be read (" + Disk.describe(e) + ")";
            // The cause may pass with no change to the file, as when the disk was full.
            seen.clear();
        }
        stamps = seen;
        return !Objects.equals(damage, damageBefore) || !Objects.equals(key(content), key(before));
    }

    private String subject(Path jar) {
        return jar.equals(file) ? "the jar" : "the jar " + file.relativize(jar);
    }

    private static @Nullable String key(@Nullable Content content) {
        return content == null ? null : content.key();
    }
}
