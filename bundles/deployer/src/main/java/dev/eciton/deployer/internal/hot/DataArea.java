package dev.eciton.deployer.internal.hot;

import dev.eciton.deployer.internal.store.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * What a bundle's data area held at one moment.
 *
 * @param entries by their names in a zip file, where that of a folder ends with a slash
 */
record DataArea(Path root, NavigableMap<String, Entry> entries) {
    private static final long SMALL = 16 * 1024;

    /** Differs if the file does. A small file is read, because a counter can change twice within one tick of the clock. */
    record Entry(long modified, String content) {}

    static DataArea of(Path root) {
        DataArea area = new DataArea(root, new TreeMap<>());
        area.add(root, "");
        return area;
    }

    private void add(Path folder, String prefix) {
        for (Path child : Disk.list(folder)) {
            String name = prefix + Disk.name(child);
            if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
                entries.put(name + "/", new Entry(0, ""));
                add(child, name + "/");
            } else if (Files.isRegularFile(child)) {
                entries.put(name, entryOf(child));
            }
        }
    }

    private static Entry entryOf(Path file) {
        long modified = file.toFile().lastModified();
        try {
            long size = Files.size(file);
            return new Entry(modified, size <= SMALL ? Disk.fingerprint(file) : Long.toString(size));
        } catch (IOException e) {
            return new Entry(modified, "unreadable");
        }
    }

    /** What is new or different here, each folder before its content. */
    List<String> writtenSince(DataArea earlier) {
        return entries.keySet().stream()
                .filter(name -> !Objects.equals(entries.get(name), earlier.entries.get(name)))
                .toList();
    }

    /** What has gone from here, each folder after its content. */
    List<String> deletedSince(DataArea earlier) {
        return earlier.entries.descendingKeySet().stream()
                .filter(name -> !entries.containsKey(name))
                .toList();
    }

    /** Repeats the changes since an earlier moment in another area, except where that has a later write. */
    void repeatChanges(DataArea earlier, Path other) throws IOException {
        for (String name : deletedSince(earlier)) {
            Path file = other.resolve(name);
            if (name.endsWith("/") ? Disk.list(file).isEmpty() : !isLater(file, earlier.modified(name))) {
                Files.deleteIfExists(file);
            }
        }
        for (String name : writtenSince(earlier)) {
            Path file = other.resolve(name);
            if (name.endsWith("/")) {
                Files.createDirectories(file);
            } else if (!isLater(file, Math.max(modified(name), earlier.modified(name)))) {
                Path part = Disk.scratch(Files.createDirectories(Objects.requireNonNull(file.getParent())));
                try {
                    Disk.replace(Files.copy(root.resolve(name), part, StandardCopyOption.COPY_ATTRIBUTES), file);
                } finally {
                    Disk.delete(part);
                }
            }
        }
    }

    private long modified(String name) {
        Entry entry = entries.get(name);
        return entry == null ? 0 : entry.modified();
    }

    private static boolean isLater(Path file, long time) {
        return file.toFile().lastModified() > time;
    }
}
