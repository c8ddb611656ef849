package dev.eciton.deployer.internal.content;

import dev.eciton.deployer.internal.store.Disk;
import dev.eciton.deployer.internal.store.Jar;
import dev.eciton.deployer.internal.store.JarIndex;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Keeps on disk, for each library, the content that was last in service, so that a new process has it too. Each has a
 * folder with links to its jars and a record that is replaced in one step. It is a cache: what cannot be written or
 * read back intact counts as absent.
 */
public final class LastGood {
    /** Its name in the cache folder. */
    public static final String FOLDER = "deployed";

    private static final String RECORD = "record.properties";
    private static final String FILE = "file";
    private static final String KEY = "key";
    private static final String JAR = "jar.";
    private static final String NAME = "name";
    private static final String DEMOTED = "demoted";
    private static final String COMPONENT = "component.";

    private final Path root;

    public LastGood(Path root) {
        this.root = root;
    }

    /** Whether this very content has been in service. */
    public boolean holds(Content content) {
        return content.key().equals(read(folderOf(content.file())).getProperty(KEY));
    }

    /** Whether it has been in service in full, and not just as a class path. */
    public boolean vouchesFor(Content content) {
        Properties record = read(folderOf(content.file()));
        return content.key().equals(record.getProperty(KEY)) && !record.containsKey(DEMOTED);
    }

    /** The components that had all their services when the library was last recorded. */
    public Set<String> satisfiedComponents(Path file) {
        return read(folderOf(file)).stringPropertyNames().stream()
                .filter(name -> name.startsWith(COMPONENT))
                .map(name -> name.substring(COMPONENT.length()))
                .collect(Collectors.toSet());
    }

    /** Records a content with its symbolic name, and those of its components that have all their services. */
    public void save(Content content, String name, Set<String> satisfied) {
        Path folder = folderOf(content.file());
        Properties before = read(folder);
        // Version 0.1.0 recorded no name, and never tried a folder as a bundle.
        boolean workedInFull = before.containsKey(NAME) && !before.containsKey(DEMOTED);
        boolean recorded = content.key().equals(before.getProperty(KEY))
                && before.containsKey(NAME)
                && before.containsKey(DEMOTED) == content.isDemoted()
                && content.jars().stream().allMatch(jar -> isKept(jar, folder));
        if (recorded || (content.isDemoted() && workedInFull)) {
            return;
        }
        try {
            Files.createDirectories(folder);
            Properties record = new Properties();
            record.setProperty(FILE, content.file().toString());
            record.setProperty(KEY, content.key());
            record.setProperty(NAME, name);
            if (content.isDemoted()) {
                record.setProperty(DEMOTED, "true");
            }
            satisfied.forEach(component -> record.setProperty(COMPONENT + component, "satisfied"));
            Set<Path> needed = new HashSet<>(Set.of(folder.resolve(RECORD)));
            for (Jar jar : content.jars()) {
                Path copy = copy(folder, jar.fingerprint());
                if (needed.add(copy) && !isKept(jar, folder)) {
                    Disk.delete(copy);
                    Disk.link(jar.copy(), copy);
                }
                record.setProperty(JAR + jar.origin(), jar.fingerprint());
            }
            Path part = Disk.scratch(folder);
            try (OutputStream out = Files.newOutputStream(part)) {
                record.store(out, null);
            }
            Disk.replace(part, folder.resolve(RECORD));
            Disk.list(folder).stream().filter(file -> !needed.contains(file)).forEach(Disk::delete);
        } catch (IOException e) {
            // The disk is full, or another process is saving the same. This one still has the revision itself.
        }
    }

    private static boolean isKept(Jar jar, Path folder) {
        Path copy = copy(folder, jar.fingerprint());
        try {
            return Files.isSameFile(copy, jar.copy()) || Disk.fingerprint(copy).equals(jar.fingerprint());
        } catch (IOException e) {
            return false;
        }
    }

    public Optional<Content> load(Path file) {
        Path folder = folderOf(file);
        Properties record = read(folder);
        List<Jar> jars = new ArrayList<>();
        try {
            for (String name : record.stringPropertyNames()) {
                if (name.startsWith(JAR)) {
                    Path copy = copy(folder, record.getProperty(name));
                    jars.add(new Jar(
                            Path.of(name.substring(JAR.length())),
                            null,
                            copy,
                            Disk.fingerprint(copy),
                            JarIndex.read(copy),
                            false));
                }
            }
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
        return jars.isEmpty()
                ? Optional.empty()
                : Optional.of(Content.of(file, jars))
                        .filter(content -> content.key().equals(record.getProperty(KEY)));
    }

    public void forget(Path file) {
        Disk.delete(folderOf(file));
    }

    /** Forgets the libraries that were deleted while no process was looking, and gives their symbolic names. */
    public Set<String> prune() {
        Set<String> names = new HashSet<>();
        for (Path folder : Disk.list(root)) {
            Properties record = read(folder);
            String file = record.getProperty(FILE);
            boolean beingSaved =
                    file == null && System.currentTimeMillis() - folder.toFile().lastModified() < 60_000;
            if (!beingSaved && (file == null || !new File(file).exists())) {
                Optional.ofNullable(record.getProperty(NAME)).ifPresent(names::add);
                Disk.delete(folder);
            }
        }
        return names;
    }

    private Path folderOf(Path file) {
        return root.resolve(Disk.fingerprint(file.toString()));
    }

    private static Path copy(Path folder, String fingerprint) {
        return folder.resolve(fingerprint + ".jar");
    }

    private static Properties read(Path folder) {
        Properties record = new Properties();
        try (InputStream in = Files.newInputStream(folder.resolve(RECORD))) {
            record.load(in);
            return record;
        } catch (IOException | IllegalArgumentException e) {
            return new Properties();
        }
    }
}
