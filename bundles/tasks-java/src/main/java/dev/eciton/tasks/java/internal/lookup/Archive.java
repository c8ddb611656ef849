package dev.eciton.tasks.java.internal.lookup;

import dev.eciton.tasks.java.internal.classfile.ClassApi;
import dev.eciton.tasks.java.internal.classfile.ClassNames;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** What a compiler finds in one version of a jar, for one Java release. It keeps no file open. Thread-safe. */
final class Archive {
    private static final String VERSIONS = "META-INF/versions/";

    private final Map<String, Map<String, Item>> packages = new HashMap<>();
    private final Map<String, String> declarations = new HashMap<>();
    private final Map<String, ClassApi> apis = new ConcurrentHashMap<>();
    private final List<String> classPath = new ArrayList<>();
    private boolean damaged;

    /** An entry. Of those for several releases, the latest that fits counts. */
    record Item(String entry, int release, long millis) {}

    Archive(File file, int release) {
        try (JarFile jar = new JarFile(file, false)) {
            boolean multiRelease = readManifest(jar);
            for (ZipEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName();
                if (Declaration.isOne(name)) {
                    declarations.put(name, new String(read(jar, name), StandardCharsets.UTF_8));
                } else if (name.endsWith(".class") || name.endsWith(".java")) {
                    add(entry, multiRelease ? release : 0);
                }
            }
        } catch (IOException | IllegalArgumentException notAnArchive) {
            damaged = true; // The compiler says so, if it minds.
        }
    }

    private boolean readManifest(JarFile jar) {
        try {
            Manifest manifest = jar.getManifest();
            Attributes main = manifest == null ? new Attributes() : manifest.getMainAttributes();
            String names = main.getValue(Attributes.Name.CLASS_PATH);
            if (names != null && !names.isBlank()) {
                Collections.addAll(classPath, names.trim().split("\\s+"));
            }
            return Boolean.parseBoolean(main.getValue(Attributes.Name.MULTI_RELEASE));
        } catch (IOException malformed) {
            damaged = true;
            return false;
        }
    }

    private void add(ZipEntry entry, int latest) {
        String name = entry.getName();
        int release = 0;
        if (name.startsWith(VERSIONS)) {
            String[] parts = name.substring(VERSIONS.length()).split("/", 2);
            if (parts.length < 2 || !parts[0].matches("\\d{1,4}") || Integer.parseInt(parts[0]) > latest) {
                return;
            }
            release = Integer.parseInt(parts[0]);
            name = parts[1];
        }
        packages.computeIfAbsent(ClassNames.packageOf(name), any -> new HashMap<>())
                .merge(
                        ClassNames.simple(name),
                        new Item(entry.getName(), release, entry.getTime()),
                        (one, other) -> one.release() > other.release() ? one : other);
    }

    static byte[] read(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException(zip.getName() + " no longer holds " + name);
        }
        try (InputStream in = zip.getInputStream(entry)) {
            return in.readAllBytes();
        }
    }

    boolean isDamaged() {
        return damaged;
    }

    /** The classes and sources of a package, by file name. */
    Map<String, Item> list(String packageName) {
        return packages.getOrDefault(packageName, Map.of());
    }

    /** The relative URLs in the manifest's {@code Class-Path}. */
    List<String> classPath() {
        return classPath;
    }

    @Nullable
    String declaration(Declaration kind) {
        return declarations.get(kind.file());
    }

    /** The APIs that have been read, by entry. */
    Map<String, ClassApi> apis() {
        return apis;
    }
}
