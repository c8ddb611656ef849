package dev.eciton.deployer.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Copies of jars, filed by fingerprint in a folder that processes share. A bundle links to its copies, so the store
 * can drop any of them at any time, and one that has been written to is made again. Thread-safe.
 */
public final class JarStore {
    private static final int REMEMBERED = 2000;
    private static final long MAX_BYTES = 512L << 20;
    private static final int MAX_ENTRIES = 4000;
    private static final long TRIM_EVERY = 64L << 20;
    private static final int ADDITIONS_PER_TRIM = 50;
    private static final Duration JUST_USED = Duration.ofMinutes(1);
    private static final Duration UNUSED = Duration.ofDays(30);

    private final Path folder;
    private final Map<Path, Known> known = new LinkedHashMap<>(16, 0.75f, true);
    private final AtomicLong untilTrim = new AtomicLong();

    private record Known(Jar jar, long copyModified) {}

    public JarStore(Path folder) {
        this.folder = folder;
    }

    /**
     * The jar as it is now.
     *
     * @throws ZipException if the file is no jar
     */
    public Jar capture(Path origin) throws IOException {
        Stamp stamp = Stamp.of(origin);
        Known before;
        synchronized (known) {
            before = known.get(origin);
        }
        Jar jar = before != null && isIntact(before) ? recapture(before.jar(), stamp) : null;
        if (jar == null) {
            jar = add(origin, stamp, before == null ? null : before.jar());
        }
        markUsed(jar.copy());
        Known now = new Known(jar, jar.copy().toFile().lastModified());
        synchronized (known) {
            known.put(origin, now);
            if (known.size() > REMEMBERED) {
                known.remove(known.keySet().iterator().next());
            }
        }
        return jar;
    }

    /** Trims the store at a process's first addition, and then every so often. */
    private void countAddition(Path copy) {
        long weight = Math.max(copy.toFile().length(), TRIM_EVERY / ADDITIONS_PER_TRIM);
        if (untilTrim.addAndGet(-weight) < 0) {
            untilTrim.set(TRIM_EVERY);
            trim();
        }
    }

    private static boolean isIntact(Known known) {
        return known.jar().copy().toFile().lastModified() == known.copyModified();
    }

    private static @Nullable Jar recapture(Jar jar, Stamp stamp) throws IOException {
        if (jar.stamp() != null && jar.stamp().vouchesFor(stamp)) {
            return jar;
        }
        return Disk.fingerprint(jar.origin()).equals(jar.fingerprint())
                ? new Jar(jar.origin(), stamp, jar.copy(), jar.fingerprint(), jar.index(), jar.first())
                : null;
    }

    private Jar add(Path origin, Stamp stamp, @Nullable Jar before) throws IOException {
        Path note = folder.resolve("note-" + Disk.fingerprint(origin.toString()));
        String noted = recall(note, stamp);
        String fingerprint = noted != null ? noted : Disk.fingerprint(origin);
        Path copy = copyOf(fingerprint);
        JarIndex index;
        if (noted != null
                || (Files.isRegularFile(copy) && Disk.fingerprint(copy).equals(fingerprint))) {
            index = JarIndex.read(copy);
        } else {
            Path part = Disk.scratch(Files.createDirectories(folder));
            try {
                // The file may be changing, so the copy is filed under what was in fact copied.
                fingerprint = Disk.copy(origin, part);
                index = JarIndex.read(part);
                copy = copyOf(fingerprint);
                Files.createDirectories(folder.resolve(fingerprint));
                Disk.replace(part, copy);
            } finally {
                Disk.delete(part);
            }
            countAddition(copy);
        }
        if (noted == null && stamp.settled()) {
            Files.writeString(note, noteOf(fingerprint, stamp));
        }
        boolean first =
                before == null || (before.first() && before.fingerprint().equals(fingerprint));
        return new Jar(origin, stamp, copy, fingerprint, index, first);
    }

    /** The fingerprint that an earlier process found, if neither the jar nor its copy has been written to since. */
    private @Nullable String recall(Path note, Stamp stamp) {
        try {
            String text = Files.readString(note);
            String fingerprint = text.substring(0, Math.max(text.indexOf(' '), 0));
            return text.equals(noteOf(fingerprint, stamp)) ? fingerprint : null;
        } catch (IOException | InvalidPathException e) {
            return null;
        }
    }

    private String noteOf(String fingerprint, Stamp stamp) throws IOException {
        Path copy = copyOf(fingerprint);
        return fingerprint + " " + stamp.text() + " " + Files.size(copy) + " "
                + Files.getLastModifiedTime(copy).to(TimeUnit.NANOSECONDS);
    }

    /** Each copy has a folder, whose time says when it was last used; the file's own time says that it is unchanged. */
    private Path copyOf(String fingerprint) {
        return folder.resolve(fingerprint).resolve("content.jar");
    }

    private static void markUsed(Path copy) {
        try {
            Files.setLastModifiedTime(Objects.requireNonNull(copy.getParent()), FileTime.from(Instant.now()));
        } catch (IOException e) {
            // The copy is then dropped sooner, and made again.
        }
    }

    private void trim() {
        record Entry(Path path, long used) {}
        List<Entry> entries = new ArrayList<>();
        for (Path path : Disk.list(folder)) {
            entries.add(new Entry(path, path.toFile().lastModified()));
        }
        entries.sort(Comparator.comparingLong(Entry::used).reversed());
        long bytes = 0;
        int count = 0;
        for (Entry entry : entries) {
            String name = Disk.name(entry.path());
            long age = System.currentTimeMillis() - entry.used();
            bytes += copyOf(name).toFile().length();
            count++;
            boolean surplus =
                    bytes > MAX_BYTES || count > MAX_ENTRIES || age > UNUSED.toMillis() || name.startsWith(".");
            if (surplus && age > JUST_USED.toMillis()) {
                Disk.delete(entry.path());
            }
        }
    }
}
