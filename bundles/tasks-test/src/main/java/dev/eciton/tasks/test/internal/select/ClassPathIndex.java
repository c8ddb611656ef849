package dev.eciton.tasks.test.internal.select;

import dev.eciton.api.Project;
import dev.eciton.tasks.java.jvm.ClassPaths;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.state.Digest;
import dev.eciton.types.state.FileDigests;
import dev.eciton.types.state.FileStamp;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The jars and folders of a class path, open for looking names up. Thread-safe. */
public final class ClassPathIndex implements Closeable {
    private static final Digest FOLDER = Digest.of("a folder");
    private static final int MOST_JARS = 500;

    /** What a class's package takes from the manifest of its jar. */
    private static final List<Attributes.Name> PACKAGE_HEADERS = List.of(
            Attributes.Name.SPECIFICATION_TITLE,
            Attributes.Name.SPECIFICATION_VERSION,
            Attributes.Name.SPECIFICATION_VENDOR,
            Attributes.Name.IMPLEMENTATION_TITLE,
            Attributes.Name.IMPLEMENTATION_VERSION,
            Attributes.Name.IMPLEMENTATION_VENDOR,
            Attributes.Name.SEALED);

    private final List<Entry> entries = new ArrayList<>();
    private final FileAccess files;
    private final FileDigests digests;
    private final EntryDigests known;

    /** A folder or a missing entry has no jar. */
    private record Entry(
            Path path, @Nullable JarFile jar, @Nullable FileStamp stamp) {
        boolean holds(String name) {
            return jar != null ? jar.getEntry(name) != null : new File(path.toFile(), name).exists();
        }
    }

    /** The hashes of jars' entries, for all builds. */
    private static final class EntryDigests {
        final Map<List<Object>, Map<String, Digest>> byJar = new ConcurrentHashMap<>();
    }

    /** Says that a file changed too late to know which content a test saw. */
    static final class UnsettledException extends IOException {
        private static final long serialVersionUID = 1L;

        UnsettledException(Path file) {
            super(file + " changed while it ran");
        }
    }

    public ClassPathIndex(Project project, List<String> classPath) {
        files = FileAccess.of(project);
        digests = FileDigests.of(project.getBuild());
        known = project.getBuild().getSharedState(EntryDigests.class, EntryDigests::new);
        for (Path path : ClassPaths.expand(classPath)) {
            try {
                if (files.isFile(path)) {
                    FileStamp stamp = FileStamp.of(path);
                    entries.add(new Entry(
                            path,
                            new JarFile(files.read(path).toFile(), false, ZipFile.OPEN_READ, Runtime.version()),
                            stamp));
                } else {
                    entries.add(new Entry(path, null, null));
                }
            } catch (IOException noJar) {
                // A JVM passes over it too.
            }
        }
    }

    public static String fileOf(String className) {
        return className.replace('.', '/') + ".class";
    }

    /** The first jar or folder that holds a name. */
    public Optional<Path> find(String name) {
        return entries.stream()
                .filter(entry -> entry.holds(name))
                .map(Entry::path)
                .findFirst();
    }

    /** Whether the file of a class has any of some texts, as it has the names of all that it uses. */
    public boolean mentions(String className, List<String> texts) {
        String name = fileOf(className);
        for (Entry entry : entries) {
            if (entry.holds(name)) {
                JarFile jar = entry.jar();
                try (InputStream in =
                        jar == null ? files.open(entry.path().resolve(name)) : jar.getInputStream(jar.getEntry(name))) {
                    return texts.stream()
                            .anyMatch(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)::contains);
                } catch (IOException unreadable) {
                    return false;
                }
            }
        }
        return false;
    }

    /** Of the jars that are first to hold one of some names, those that can go to the front and hide no class. */
    public List<Path> movableJars(List<String> names) {
        Set<Path> wanted = names.stream().flatMap(name -> find(name).stream()).collect(Collectors.toSet());
        List<Path> movable = new ArrayList<>();
        List<Entry> passed = new ArrayList<>();
        for (Entry entry : entries) {
            JarFile jar = entry.jar();
            if (jar != null
                    && wanted.contains(entry.path())
                    && ClassPaths.referencedBy(entry.path().toFile()).isEmpty()
                    && !shareAClass(jar, passed)) {
                movable.add(entry.path());
            } else {
                passed.add(entry);
            }
        }
        return movable;
    }

    private static boolean shareAClass(JarFile jar, List<Entry> others) {
        Map<String, List<Entry>> byPackage = new HashMap<>();
        return jar.versionedStream()
                .map(JarEntry::getName)
                .filter(name -> name.endsWith(".class") && !name.endsWith("module-info.class"))
                .anyMatch(name -> byPackage
                        .computeIfAbsent(
                                name.substring(0, name.lastIndexOf('/') + 1),
                                folder -> others.stream()
                                        .filter(other -> other.jar() != null || other.holds(folder))
                                        .toList())
                        .stream()
                        .anyMatch(other -> other.holds(name)));
    }

    /** Whether every jar is as it was when this was opened, and no missing entry has become one. */
    public boolean isCurrent() {
        try {
            for (Entry entry : entries) {
                if (entry.stamp() == null
                        ? entry.path().toFile().isFile()
                        : !entry.stamp().equals(FileStamp.of(entry.path()))) {
                    return false;
                }
            }
            return true;
        } catch (IOException gone) {
            return false;
        }
    }

    /**
     * The hash of what a class loader finds under a name: the first such class, every such resource, and all below
     * such a folder.
     *
     * @param since a time after which none of that may have changed
     */
    Digest fingerprint(String name, long since) throws IOException {
        Digest.Builder all = Digest.builder();
        boolean isClass = name.endsWith(".class");
        for (Entry entry : entries) {
            JarFile jar = entry.jar();
            if (entry.holds(name)) {
                all.add(
                        jar == null
                                ? ofFile(new File(entry.path().toFile(), name).toPath(), since)
                                : ofEntry(entry, jar, name, since));
                if (isClass) {
                    break;
                }
            } else if (jar == null && !isClass && name.matches("[\\w./$-]+")) {
                files.probed(new File(entry.path().toFile(), name).toPath());
            }
        }
        return all.build();
    }

    private Digest ofFile(Path file, long since) throws IOException {
        if (!file.toFile().isDirectory()) {
            Digest digest = digests.digest(files.read(file));
            if (!FileStamp.of(file).isSettled(since)) {
                throw new UnsettledException(file);
            }
            return digest;
        }
        Digest.Builder tree = Digest.builder().add(FOLDER);
        for (Path child : new TreeSet<>(files.list(file))) {
            tree.add(child.toFile().getName()).add(ofFile(child, since));
        }
        return tree.build();
    }

    private Digest ofEntry(Entry entry, JarFile jar, String name, long since) throws IOException {
        FileStamp stamp = Objects.requireNonNull(entry.stamp());
        JarEntry found = jar.getJarEntry(name);
        // Which version of an entry a test gets depends on its JVM.
        if (found.isDirectory() || jar.isMultiRelease() || !stamp.isSettled(since)) {
            return ofFile(entry.path(), since);
        }
        if (known.byJar.size() > MOST_JARS) {
            known.byJar.clear();
        }
        Map<String, Digest> ofJar =
                known.byJar.computeIfAbsent(List.of(entry.path(), stamp), key -> new ConcurrentHashMap<>());
        Digest digest = ofJar.get(name);
        if (digest == null) {
            try (InputStream in = jar.getInputStream(found)) {
                digest = name.endsWith(".class") ? withPackage(Digest.of(in), jar, name) : Digest.of(in);
            }
            ofJar.put(name, digest);
        }
        return digest;
    }

    private static Digest withPackage(Digest content, JarFile jar, String name) throws IOException {
        Manifest manifest = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new);
        Attributes own = manifest.getAttributes(name.substring(0, name.lastIndexOf('/') + 1));
        Digest.Builder all = Digest.builder().add(content);
        for (Attributes.Name header : PACKAGE_HEADERS) {
            all.add((own != null && own.containsKey(header) ? own : manifest.getMainAttributes()).getValue(header));
        }
        return all.build();
    }

    @Override
    public void close() throws IOException {
        for (Entry entry : entries) {
            if (entry.jar() != null) {
                entry.jar().close();
            }
        }
    }
}
