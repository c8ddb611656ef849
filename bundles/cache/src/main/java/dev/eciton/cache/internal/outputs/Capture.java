package dev.eciton.cache.internal.outputs;

import dev.eciton.api.Build;
import dev.eciton.cache.internal.key.NotStorableException;
import dev.eciton.cache.internal.store.Blob;
import dev.eciton.cache.internal.store.LocalStore;
import dev.eciton.cache.internal.store.OutputFile;
import dev.eciton.cache.internal.store.OutputLocations;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.state.FileStamp;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Takes a task's files for the local cache. Each is read once at most, to be hashed, searched and copied. Small ones are
 * copied to memory, so that they can be stored while later tasks change them.
 */
public final class Capture {
    private static final long MOST_IN_MEMORY = 32 << 20;
    private static final long LARGEST_IN_MEMORY = 4 << 20;

    private final LocalStore store;
    private final OutputLocations locations;
    private final ContentSearch search;
    private final Taken taken;
    private final Map<Blob, byte[]> unwritten = new ConcurrentHashMap<>();
    private final AtomicLong inMemory = new AtomicLong();
    private volatile boolean namesARoot;

    private record Known(FileStamp stamp, ContentSearch search, Blob blob, boolean namesARoot) {}

    /** The files that were taken before. An incremental run leaves most of them as they are. */
    private static final class Taken {
        private static final int MOST = 100_000;

        final Map<Path, Known> files = new ConcurrentHashMap<>();

        void put(Path file, Known known) {
            if (files.size() > MOST) {
                files.clear();
            }
            files.put(file, known);
        }
    }

    /**
     * Starts a capture.
     *
     * @param roots the absolute names of the folders that another checkout has elsewhere
     * @param secrets the texts that no file may hold
     */
    public Capture(Build build, LocalStore store, OutputLocations locations, List<String> roots, List<String> secrets) {
        this.store = store;
        this.locations = locations;
        this.search = ContentSearch.of(roots, secrets);
        // What outlives the build must hold no secret.
        this.taken = secrets.isEmpty() ? build.getSharedState(Taken.class, Taken::new) : new Taken();
    }

    /** Takes the files' content, and gives their descriptions, each folder before what it holds. */
    public List<OutputFile> take(Collection<Path> outputs) throws IOException {
        Map<Path, BasicFileAttributes> inside = new HashMap<>();
        long size = 0;
        for (Path output : outputs) {
            BasicFileAttributes attributes = Modes.attributes(output);
            if (attributes == null) {
                throw new NotStorableException(output + " is gone");
            }
            if (locations.contain(output)) {
                inside.put(output, attributes);
                size += attributes.isRegularFile() ? attributes.size() : 0;
            } else if (!attributes.isDirectory() || !locations.lieIn(output)) {
                throw new NotStorableException("it wrote " + output + ", which is not among its outputs");
            }
        }
        if (size > store.maxSize()) {
            throw new NotStorableException("its outputs are larger than the whole cache");
        }
        Map<String, OutputFile> files = new ConcurrentSkipListMap<>();
        Bulk.forEach(List.copyOf(inside.entrySet()), output -> {
            OutputFile file = take(output.getKey(), output.getValue());
            files.put(file.path(), file);
        });
        return List.copyOf(files.values());
    }

    /** Whether a file holds the name of one of the roots, so that it is right only in this checkout. */
    public boolean namesARoot() {
        return namesARoot;
    }

    /** The content that has been taken, and that the caller is to put into the store. */
    public Map<Blob, byte[]> unwritten() {
        return unwritten;
    }

    private OutputFile take(Path file, BasicFileAttributes attributes) throws IOException {
        String path = locations.pathOf(file).orElseThrow();
        if (attributes.isDirectory()) {
            return new OutputFile(path, OutputFile.Kind.FOLDER, Blob.of(new byte[0]), Modes.of(attributes));
        }
        if (attributes.isSymbolicLink()) {
            return takeLink(file, path);
        }
        if (!attributes.isRegularFile()) {
            throw new NotStorableException(file + " is no regular file");
        }
        long now = System.currentTimeMillis();
        FileStamp stamp = FileStamp.of(file);
        Known known = taken.files.get(file);
        if (known == null
                || !known.stamp().equals(stamp)
                || !known.search().equals(search)
                || !store.has(known.blob())) {
            known = read(file, stamp);
            if (stamp.isSettled(now)) {
                taken.put(file, known);
            }
        }
        if (known.namesARoot()) {
            namesARoot = true;
        }
        return new OutputFile(path, OutputFile.Kind.FILE, known.blob(), Modes.of(attributes));
    }

    private OutputFile takeLink(Path file, String path) throws IOException {
        Path target = Files.readSymbolicLink(file);
        byte[] text = target.toString().getBytes(StandardCharsets.UTF_8);
        OutputFile link = new OutputFile(path, OutputFile.Kind.LINK, Blob.of(text), Modes.NONE);
        Path root = link.location(locations.list()).orElseThrow();
        if (file.equals(root)
                || !Links.staysWithin(target, file.resolve("..").normalize().toRealPath(), root.toRealPath())) {
            throw new NotStorableException("the link " + file + " leads out of its outputs");
        }
        unwritten.put(link.blob(), text);
        return link;
    }

    private Known read(Path file, FileStamp stamp) throws IOException {
        try (InputStream plain = new FileInputStream(file.toFile())) {
            ContentSearch.Reading in = search.reading(file, plain);
            Blob blob;
            if (stamp.size() <= LARGEST_IN_MEMORY && inMemory.addAndGet(stamp.size()) <= MOST_IN_MEMORY) {
                byte[] content = new byte[(int) stamp.size()];
                in.readNBytes(content, 0, content.length);
                blob = Blob.of(content);
                unwritten.put(blob, content);
            } else {
                blob = store.add(in);
            }
            if (!FileStamp.of(file).equals(stamp)) {
                throw new NotStorableException(file + " is still being written");
            }
            return new Known(stamp, search, blob, in.namesARoot());
        }
    }
}
