package dev.eciton.cache.internal.key;

import dev.eciton.api.Project;
import dev.eciton.api.cache.Work;
import dev.eciton.cache.internal.store.OutputLocations;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.state.Digest;
import dev.eciton.types.state.FileDigests;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is known of a task before it executes: named parts, whose hash is its key, and where its outputs go. */
public final class Key implements Work {
    /** Raise this when the meaning of keys or entries changes. */
    private static final int FORMAT = 3;

    private final Roots roots;
    private final FileDigests digests;
    private final FileAccess files;
    private final Map<String, Digest> parts = new LinkedHashMap<>();
    private final Map<String, Integer> repeats = new HashMap<>();
    private final Digest.Builder identity = Digest.builder();
    private final List<Path> outputs = new ArrayList<>();
    private final Map<Path, Digest> contents = new HashMap<>();
    private final Set<Path> locations = new LinkedHashSet<>();
    private final Set<Path> summarized = new HashSet<>();
    private @Nullable OutputLocations outputLocations;
    private @Nullable Digest digest;
    private @Nullable Digest identityDigest;

    public Key(Project project, Roots roots) {
        this.roots = roots;
        this.digests = FileDigests.of(project.getBuild());
        this.files = FileAccess.of(project);
    }

    @Override
    public void value(String name, String value) {
        add(roots.portable(name), Digest.of(roots.portable(value)));
    }

    @Override
    public void input(Path location) throws IOException {
        Path root = location.toAbsolutePath().normalize();
        String name = roots.nameOf(root);
        locations.add(root);
        if (!files.isDirectory(root)) {
            addFile(name, root);
            return;
        }
        add(name, Digest.of("folder"));
        for (Path file : Trees.below(root, files)) {
            String inner = name + File.separator + root.relativize(file);
            if (Files.isDirectory(file)) {
                add(inner, Digest.of("folder"));
            } else {
                addFile(inner, file);
            }
        }
    }

    private void addFile(String name, Path file) throws IOException {
        if (!file.toFile().isFile()) {
            if (file.toFile().exists()) {
                throw new NotStorableException(file + " is no regular file");
            }
            add(name, Digest.of("missing"));
            return;
        }
        Digest content = digests.digest(files.read(file));
        contents.put(file, content);
        add(
                name,
                Digest.builder()
                        .add(content)
                        .add(file.toFile().canExecute() ? 1 : 0)
                        .build());
    }

    @Override
    public void input(Path location, String fingerprint) {
        Path root = location.toAbsolutePath().normalize();
        locations.add(root);
        summarized.add(root);
        add(roots.nameOf(root), Digest.builder().add(fingerprint).build());
    }

    @Override
    public void output(Path location) {
        Path root = location.toAbsolutePath().normalize();
        outputs.add(root);
        identity.add(root.toString());
        add("the place of the outputs", Digest.of(roots.nameOf(root)));
    }

    /** Adds a part that also tells this task from others with the same outputs. */
    void identifying(String name, String value) {
        value(name, value);
        identity.add(value);
    }

    /** Tells this task from others like it, and leaves its key as it is. */
    void standsIn(String place) {
        identity.add(place);
    }

    void add(String name, Digest value) {
        String unique = name;
        while (parts.putIfAbsent(unique, value) != null) {
            unique = name + " (" + (repeats.merge(name, 1, Integer::sum) + 1) + ")";
        }
    }

    /** The hash of all parts. No part may be added after this. */
    public Digest digest() {
        if (digest == null) {
            Digest.Builder all = Digest.builder().add(FORMAT);
            parts.forEach((name, value) -> all.add(name).add(value));
            digest = all.build();
        }
        return digest;
    }

    /** What stays the same for this task in this checkout while its inputs change. */
    public Digest identity() {
        if (identityDigest == null) {
            identityDigest = identity.build();
        }
        return identityDigest;
    }

    /** Where the result goes. No output may be added after this. */
    public OutputLocations outputs() {
        if (outputLocations == null) {
            outputLocations = new OutputLocations(outputs);
        }
        return outputLocations;
    }

    /** The time of the newest file among the inputs, in milliseconds since 1970; the present if that is unknown. */
    public long newestInput() {
        if (!summarized.isEmpty() || contents.isEmpty()) {
            return summarized.isEmpty() ? 0 : System.currentTimeMillis();
        }
        return contents.keySet().stream()
                .mapToLong(file -> file.toFile().lastModified())
                .max()
                .orElseThrow();
    }

    Map<String, Digest> parts() {
        return parts;
    }

    /** The declared inputs, but for those that lie below another. */
    List<Path> locations() {
        return locations.stream()
                .filter(each -> each.getParent() == null || !covers(each.getParent()))
                .toList();
    }

    /** Whether a declared input stands for a file. */
    boolean covers(Path file) {
        return isAtOrBelow(file, locations);
    }

    boolean isSummarized(Path file) {
        return isAtOrBelow(file, summarized);
    }

    private static boolean isAtOrBelow(Path file, Set<Path> folders) {
        for (Path each = file; each != null; each = each.getParent()) {
            if (folders.contains(each)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a file that is keyed by its content has other content now. */
    boolean hasChanged(Path file) throws IOException {
        Digest before = contents.get(file);
        return before != null && !(file.toFile().isFile() && before.equals(digests.digest(file)));
    }

    Set<Path> files() {
        return contents.keySet();
    }
}
