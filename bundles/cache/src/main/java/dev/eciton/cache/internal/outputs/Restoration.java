package dev.eciton.cache.internal.outputs;

import dev.eciton.api.Project;
import dev.eciton.cache.internal.store.Blob;
import dev.eciton.cache.internal.store.LocalStore;
import dev.eciton.cache.internal.store.OutputFile;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileReplacement;
import dev.eciton.types.io.NewFolder;
import dev.eciton.types.state.FileDigests;
import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** Puts copies of an entry's files in place, and nowhere but within the task's outputs. */
public final class Restoration {
    /** Content up to this size in all is kept from its check until it is written. */
    private static final long MOST_IN_MEMORY = 32 << 20;

    private final Project project;
    private final LocalStore store;
    private final FileAccess files;
    private final List<Item> items = new ArrayList<>();
    private final List<NewFolder> staged = new ArrayList<>();
    private final Map<Blob, byte[]> checked = new ConcurrentHashMap<>();

    private record Item(OutputFile file, Path target, Path location) {}

    /**
     * Checks an entry, and changes no file of the project.
     *
     * @throws IOException if a blob is missing or damaged, or a file would land elsewhere
     */
    public Restoration(Project project, LocalStore store, List<Path> locations, List<OutputFile> outputs)
            throws IOException {
        this.project = project;
        this.store = store;
        this.files = FileAccess.of(project);
        Set<Blob> blobs = new LinkedHashSet<>();
        for (OutputFile file : outputs) {
            Path target = file.place(locations).orElseThrow(() -> outside(file.path()));
            items.add(new Item(file, target, file.location(locations).orElseThrow()));
            if (file.kind() != OutputFile.Kind.FOLDER) {
                blobs.add(file.blob());
            }
        }
        boolean small = blobs.stream().mapToDouble(Blob::size).sum() <= MOST_IN_MEMORY;
        // Every blob is looked at, so that the store drops all that are damaged and the task's run mends the entry.
        Queue<IOException> faults = new ConcurrentLinkedQueue<>();
        Bulk.forEach(List.copyOf(blobs), blob -> {
            try {
                if (small) {
                    checked.put(blob, store.read(blob));
                } else {
                    store.copyTo(blob, OutputStream.nullOutputStream());
                }
            } catch (IOException e) {
                faults.add(e);
            }
        });
        if (!faults.isEmpty()) {
            throw faults.remove();
        }
    }

    public List<Path> targets() {
        return items.stream().map(Item::target).toList();
    }

    /**
     * Writes the files. One that has the right content already is left, and gets a new time only if it needs one.
     *
     * @param newestInput in milliseconds since 1970; no file ends up older
     */
    public void write(long newestInput) throws IOException {
        Map<Path, @Nullable NewFolder> fresh = new HashMap<>();
        try {
            for (Item item : items) {
                Path folder = item.file().kind() == OutputFile.Kind.FOLDER
                        ? item.target()
                        : item.target().getParent();
                if (folder != null) {
                    prepare(folder, item, fresh);
                }
            }
            Bulk.forEach(ofKind(OutputFile.Kind.FILE), item -> {
                NewFolder around = fresh.get(item.target().getParent());
                if (around == null) {
                    writeFile(item, newestInput);
                } else {
                    writeNewFile(item, around.stage(item.target()));
                }
            });
            for (NewFolder folder : staged) {
                folder.commit();
            }
        } finally {
            for (NewFolder folder : staged) {
                folder.close();
            }
        }
        for (Item link : ofKind(OutputFile.Kind.LINK)) {
            writeLink(link);
        }
        List<Item> folders = new ArrayList<>(ofKind(OutputFile.Kind.FOLDER));
        Collections.reverse(folders);
        for (Item folder : folders) {
            BasicFileAttributes there = Modes.attributes(folder.target());
            if (there != null
                    && there.isDirectory()
                    && Modes.of(there) != folder.file().mode()) {
                Modes.set(files.written(folder.target()), folder.file().mode());
            }
        }
    }

    private List<Item> ofKind(OutputFile.Kind kind) {
        return items.stream().filter(item -> item.file().kind() == kind).toList();
    }

    /**
     * Makes a folder ready for files. One that is missing among the outputs is filled under another name, so that its
     * files need no rename each.
     *
     * @param fresh the folders that are ready, each with the new folder that it is part of
     */
    private void prepare(Path folder, Item item, Map<Path, @Nullable NewFolder> fresh) throws IOException {
        if (fresh.containsKey(folder)) {
            return;
        }
        Path location = item.location();
        Path parent = folder.getParent();
        NewFolder around = null;
        if (parent == null || !parent.startsWith(location)) {
            files.createDirectories(folder);
        } else {
            prepare(parent, item, fresh);
            around = fresh.get(parent);
            if (around != null) {
                Files.createDirectory(around.stage(folder));
            } else if (!files.exists(folder) && !Files.isSymbolicLink(folder)) {
                around = new NewFolder(project, folder);
                staged.add(around);
            } else if (!folder.toRealPath().startsWith(location.toRealPath())) {
                // A link that is there already must not lead the files elsewhere.
                throw outside(item.target().toString());
            }
        }
        fresh.put(folder, around);
    }

    private void writeNewFile(Item item, Path file) throws IOException {
        try (OutputStream out = new FileOutputStream(file.toFile())) {
            copy(item.file().blob(), out);
        }
        Modes.set(file, item.file().mode());
    }

    private void copy(Blob blob, OutputStream out) throws IOException {
        byte[] content = checked.get(blob);
        if (content != null) {
            out.write(content);
        } else {
            store.copyTo(blob, out);
        }
    }

    private void writeFile(Item item, long newestInput) throws IOException {
        Path target = item.target();
        Blob blob = item.file().blob();
        BasicFileAttributes there =
                Files.exists(target) || Files.isSymbolicLink(target) ? Modes.attributes(target) : null;
        if (there != null && !there.isRegularFile()) {
            throw new IOException(target + " is in the way");
        }
        if (there != null
                && there.size() == blob.size()
                && FileDigests.of(project.getBuild()).digest(files.read(target)).equals(blob.digest())) {
            if (Modes.of(there) != item.file().mode()) {
                Modes.set(files.written(target), item.file().mode());
            }
            if (there.lastModifiedTime().toMillis() < newestInput) {
                Files.setLastModifiedTime(files.written(target), FileTime.from(Instant.now()));
            }
            return;
        }
        try (FileReplacement replacement = FileReplacement.open(project, target, true)) {
            copy(blob, replacement.stream());
            replacement.commit();
        }
        Modes.set(target, item.file().mode());
    }

    private void writeLink(Item item) throws IOException {
        Path link = item.target();
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        copy(item.file().blob(), text);
        Path target;
        try {
            target = Path.of(text.toString(StandardCharsets.UTF_8));
        } catch (InvalidPathException e) {
            throw new IOException(link + " has no valid target", e);
        }
        if (link.equals(item.location())
                || !Links.staysWithin(
                        target,
                        link.resolve("..").normalize().toRealPath(),
                        item.location().toRealPath())) {
            throw outside(link.toString());
        }
        if (!Files.isSymbolicLink(link) || !Files.readSymbolicLink(link).equals(target)) {
            Files.deleteIfExists(link);
            Files.createSymbolicLink(files.written(link), target);
        }
    }

    private static IOException outside(String path) {
        return new IOException(path + " leads out of the task's outputs");
    }
}
