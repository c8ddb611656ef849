package dev.eciton.tasks.java.internal.lookup;

import dev.eciton.api.Build;
import dev.eciton.tasks.java.internal.classfile.ClassApi;
import dev.eciton.tasks.java.internal.classfile.ClassApis;
import dev.eciton.tasks.java.internal.classfile.ClassNames;
import dev.eciton.tasks.java.internal.state.FileHashes;
import dev.eciton.tasks.java.internal.state.Unit;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.state.Digest;
import dev.eciton.types.state.FileStamp;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * The folders and jars that one run of a task looks into. It lists each folder once, notes what it reads, and passes
 * over the files that a clean build would not have at this point. Not thread-safe.
 */
public final class Libraries implements Closeable {
    private static final String[] NOTHING = {};

    private final Build build;
    private final FileAccess files;
    private final FileHashes hashes;
    private final Predicate<String> hidden;
    private final int release;
    private final Map<String, String[]> listings = new HashMap<>();
    private final Map<String, Boolean> folders = new HashMap<>();
    private final Map<String, Archive> archives = new HashMap<>();
    private final Map<String, ZipFile> open = new HashMap<>();
    private final Set<String> consulted = new HashSet<>();

    /** Which part of a library a hash covers. */
    public enum Part {
        /** The APIs of its classes. */
        API,
        /** Its Java sources. */
        SOURCES,
        ALL
    }

    /** For a compiler that reads multi-release jars as of some release. */
    public Libraries(Build build, FileAccess files, FileHashes hashes, Predicate<String> hidden, int release) {
        this.build = build;
        this.files = files;
        this.hashes = hashes;
        this.hidden = hidden;
        this.release = release;
    }

    public boolean isFolder(String entry) {
        Boolean known = folders.get(entry);
        if (known == null) {
            known = files.isDirectory(Path.of(entry));
            folders.put(entry, known);
        }
        return known;
    }

    /** A class path with what its jars' manifests add, in the order of searching. Missing entries stay. */
    public List<String> expand(List<String> classPath) {
        Set<String> entries = new LinkedHashSet<>();
        classPath.forEach(entry -> expand(entry, entries));
        return List.copyOf(entries);
    }

    private void expand(String entry, Set<String> entries) {
        Archive archive = entries.add(entry) && !isFolder(entry) ? archive(entry) : null;
        for (String name : archive == null ? List.<String>of() : archive.classPath()) {
            try {
                URI uri = new File(entry).toURI().resolve(new URI(name));
                if ("file".equals(uri.getScheme())) {
                    expand(Path.of(uri).normalize().toString(), entries);
                }
            } catch (URISyntaxException | IllegalArgumentException noUrl) {
                expand(new File(new File(entry).getParentFile(), name).getPath(), entries);
            }
        }
    }

    @Nullable
    Archive archive(String jar) {
        Archive archive = archives.get(jar);
        FileStamp stamp = archive == null ? hashes.stamp(jar) : null;
        if (stamp != null) {
            files.read(Path.of(jar));
            consulted.add(jar);
            archive = Archives.of(build).index(jar, stamp, release);
            archives.put(jar, archive);
        }
        return archive;
    }

    /** Whether an entry is named like a jar, and cannot be read as one. */
    public boolean isDamaged(String entry) {
        String name = entry.toLowerCase(Locale.ROOT);
        Archive archive = (name.endsWith(".jar") || name.endsWith(".zip")) && !isFolder(entry) ? archive(entry) : null;
        return archive != null && archive.isDamaged();
    }

    /** The sorted names in a package's folder, hidden ones too. */
    String[] list(String root, String packageName) {
        String folder = folder(root, packageName);
        String[] names = listings.get(folder);
        if (names == null) {
            boolean exists = packageName.isEmpty()
                    || Arrays.binarySearch(
                                    list(root, ClassNames.packageOf(packageName)), ClassNames.simple(packageName))
                            >= 0;
            names = exists ? list(folder) : NOTHING;
            listings.put(folder, names);
        }
        return names;
    }

    private String[] list(String folder) {
        consulted.add(folder);
        String[] names = Objects.requireNonNullElse(
                files.listed(Path.of(folder)).toFile().list(), NOTHING);
        Arrays.sort(names);
        return names;
    }

    static String folder(String root, String packageName) {
        return packageName.isEmpty() ? root : root + File.separator + packageName.replace('/', File.separatorChar);
    }

    boolean isHidden(String file) {
        return hidden.test(file);
    }

    /** The entry's file of a name with slashes, if it is a folder that has one. */
    @Nullable
    String file(String entry, String name) {
        String file = folder(entry, name);
        return isFolder(entry)
                        && Arrays.binarySearch(list(entry, ClassNames.packageOf(name)), ClassNames.simple(name)) >= 0
                        && !hidden.test(file)
                ? file
                : null;
    }

    /** The lines of an entry's declaration, without comments. */
    public List<String> declared(String entry, Declaration kind) throws IOException {
        if (isFolder(entry)) {
            files.probed(Path.of(folder(entry, kind.file()))); // The compiler looks for it without a listing.
        }
        String file = file(entry, kind.file());
        Archive archive = isFolder(entry) ? null : archive(entry);
        String text = file != null
                ? new String(files.readAllBytes(Path.of(file)), StandardCharsets.UTF_8)
                : archive == null ? null : archive.declaration(kind);
        return text == null
                ? List.of()
                : text.lines()
                        .map(line -> line.replaceFirst("#.*", "").strip())
                        .filter(line -> !line.isEmpty())
                        .toList();
    }

    /** The API of a class file in a folder. */
    public ClassApi api(String file) throws IOException {
        consulted.add(file);
        return ClassApis.of(build).get(hashes.content(file), Path.of(file));
    }

    ClassApi api(String jar, String entry) throws IOException {
        Map<String, ClassApi> known = Objects.requireNonNull(archive(jar)).apis();
        ClassApi api = known.get(entry);
        if (api == null) {
            ZipFile zip = open.get(jar);
            if (zip == null) {
                zip = new ZipFile(jar);
                open.put(jar, zip);
            }
            api = ClassApi.of(Archive.read(zip, entry));
            known.put(entry, api);
        }
        return api;
    }

    /** The visible files at or below a place, in a fixed order. Links are followed, and folders such as .git are not. */
    public List<String> walk(String place) {
        List<String> found = new ArrayList<>();
        if (isFolder(place)) {
            walk(place, "", new ArrayList<>(), found);
        } else if (hashes.stamp(place) != null) {
            found.add(place);
        }
        return found;
    }

    private void walk(String root, String packageName, List<Object> above, List<String> found) {
        String folder = folder(root, packageName);
        try {
            Path path = Path.of(folder);
            Object key = Objects.requireNonNullElse(Files.getAttribute(path, "fileKey"), path);
            if (above.contains(key)) {
                return;
            }
            above.add(key);
        } catch (IOException gone) {
            return;
        }
        for (String name : list(root, packageName)) {
            String file = folder + File.separator + name;
            if (name.startsWith(".") || hidden.test(file)) {
                continue;
            }
            if (name.endsWith(".class") || name.endsWith(".java") || !new File(file).isDirectory()) {
                found.add(file);
            } else {
                walk(root, ClassNames.join(packageName, name), above, found);
            }
        }
        above.remove(above.size() - 1);
    }

    /**
     * The hash of a part of a file or folder. It holds neither the place's name nor a time.
     *
     * @param except files to leave out
     */
    public Digest digest(String place, Part part, Predicate<String> except) throws IOException {
        Digest.Builder all = Digest.builder();
        for (String file : walk(place)) {
            Digest digest = except.test(file) ? null : digest(file, part, file.equals(place));
            if (digest != null) {
                consulted.add(file);
                all.add(file.substring(place.length())).add(digest);
            }
        }
        return all.build();
    }

    private @Nullable Digest digest(String file, Part part, boolean alone) throws IOException {
        if (part == Part.ALL || (part == Part.SOURCES && file.endsWith(".java"))) {
            return hashes.content(file);
        }
        if (alone || (part == Part.API && file.endsWith(".jar"))) {
            Digest content = hashes.content(file);
            return content.equals(Unit.UNKNOWN) ? content : Archives.of(build).api(build, file, content);
        }
        if (part == Part.API && (file.endsWith("module-info.class") || file.endsWith(".jmod"))) {
            return hashes.content(file);
        }
        ClassApi api = part == Part.API && file.endsWith(".class") ? api(file) : null;
        return api == null || api.local() ? null : api.digest();
    }

    /** Whether anything that was looked at has changed since a moment, in milliseconds since 1970. */
    public boolean changedSince(long millis, Predicate<String> except) {
        long now = TimeUnit.MILLISECONDS.toNanos(System.currentTimeMillis() + 1);
        for (String file : List.copyOf(consulted)) {
            FileStamp stamp = except.test(file) ? null : hashes.stamp(file);
            if (stamp != null
                    && stamp.changed() > TimeUnit.MILLISECONDS.toNanos(millis + 1)
                    && stamp.changed() < now
                    && (!listings.containsKey(file) || !namesAreAsListed(file, millis, except.or(hidden)))) {
                return true;
            }
        }
        return false;
    }

    /** A folder changes with any file in it, but only classes and sources that came or went concern the compiler. */
    private boolean namesAreAsListed(String folder, long millis, Predicate<String> except) {
        Set<String> listed = Set.of(listings.getOrDefault(folder, NOTHING));
        for (String name : list(folder)) {
            FileStamp stamp =
                    name.endsWith(".class") || name.endsWith(".java") ? hashes.stamp(folder(folder, name)) : null;
            if (stamp != null
                    && !except.test(folder(folder, name))
                    && (!listed.contains(name) || stamp.changed() > TimeUnit.MILLISECONDS.toNanos(millis + 1))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        for (ZipFile zip : open.values()) {
            zip.close();
        }
    }
}
