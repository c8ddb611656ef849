package dev.eciton.cache.internal.outputs;

import dev.eciton.api.Build;
import dev.eciton.cache.internal.key.NotStorableException;
import dev.eciton.cache.internal.key.Roots;
import dev.eciton.cache.internal.store.Blob;
import dev.eciton.cache.internal.store.LocalStore;
import dev.eciton.cache.internal.store.OutputFile;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.state.FileDigests;
import java.io.ByteArrayInputStream;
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
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;

/** Copies a task's files into the local cache. */
public final class Capture {
    private static final int CHUNK = 1 << 20;

    private final LocalStore store;
    private final FileDigests digests;
    private final List<Path> locations;
    private final List<String> roots;
    private final Portable portable;
    private volatile boolean namesARoot;

    /** The content that was found to name none of some roots, so that it need not be read again. */
    private static final class Portable {
        private static final int MOST = 100_000;

        final Set<List<Object>> known = ConcurrentHashMap.newKeySet();

        void add(List<Object> content) {
            if (known.size() > MOST) {
                known.clear();
            }
            known.add(content);
        }
    }

    /**
     * Starts a capture.
     *
     * @param roots the absolute names of the folders that another checkout has elsewhere
     */
    public Capture(Build build, LocalStore store, List<Path> locations, List<String> roots) {
        this.store = store;
        this.digests = FileDigests.of(build);
        this.locations = locations;
        this.roots = roots.stream()
                .map(root -> new String(root.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1))
                .toList();
        this.portable = build.getSharedState(Portable.class, Portable::new);
    }

    /** Stores the files' content, and gives their descriptions, each folder before what it holds. */
    public List<OutputFile> take(Collection<Path> outputs) throws IOException {
        Map<Path, BasicFileAttributes> inside = new HashMap<>();
        long size = 0;
        for (Path output : outputs) {
            BasicFileAttributes attributes = Modes.attributes(output);
            if (attributes == null) {
                throw new NotStorableException(output + " is gone");
            }
            if (locations.stream().anyMatch(output::startsWith)) {
                inside.put(output, attributes);
                size += attributes.isRegularFile() ? attributes.size() : 0;
            } else if (!attributes.isDirectory() || locations.stream().noneMatch(each -> each.startsWith(output))) {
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

    private OutputFile take(Path file, BasicFileAttributes attributes) throws IOException {
        String path = OutputFile.pathOf(file, locations).orElseThrow();
        if (attributes.isDirectory()) {
            return new OutputFile(path, OutputFile.Kind.FOLDER, Blob.of(new byte[0]), Modes.of(attributes));
        }
        if (attributes.isSymbolicLink()) {
            Path target = Files.readSymbolicLink(file);
            byte[] text = target.toString().getBytes(StandardCharsets.UTF_8);
            OutputFile link = new OutputFile(path, OutputFile.Kind.LINK, Blob.of(text), Modes.NONE);
            Path root = link.location(locations).orElseThrow();
            if (file.equals(root)
                    || !Links.staysWithin(target, file.resolve("..").normalize().toRealPath(), root.toRealPath())) {
                throw new NotStorableException("the link " + file + " leads out of its outputs");
            }
            store.put(link.blob(), new ByteArrayInputStream(text));
            return link;
        }
        if (!attributes.isRegularFile()) {
            throw new NotStorableException(file + " is no regular file");
        }
        Blob blob = new Blob(digests.digest(file), attributes.size());
        if (!store.has(blob)) {
            try (InputStream in = new FileInputStream(file.toFile())) {
                store.put(blob, in);
            }
        }
        List<Object> content = List.of(blob, roots);
        if (!namesARoot && !portable.known.contains(content)) {
            if (holdsARoot(file, blob.size())) {
                namesARoot = true;
            } else {
                portable.add(content);
            }
        }
        return new OutputFile(path, OutputFile.Kind.FILE, blob, Modes.of(attributes));
    }

    private boolean holdsARoot(Path file, long size) throws IOException {
        int overlap = roots.stream().mapToInt(String::length).max().orElse(0);
        byte[] buffer = new byte[(int) Math.min(CHUNK, size + 1)];
        try (InputStream in = new FileInputStream(file.toFile())) {
            String tail = "";
            for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                String text = tail.concat(new String(buffer, 0, count, StandardCharsets.ISO_8859_1));
                if (roots.stream().anyMatch(root -> Roots.isNamedIn(text, root))) {
                    return true;
                }
                tail = text.substring(Math.max(0, text.length() - overlap));
            }
        }
        return false;
    }
}
