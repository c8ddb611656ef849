package dev.eciton.deployer.internal.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * What a jar's table of contents and manifest say.
 *
 * @param packages the folders that hold a file, with dots
 * @param classPackages those that hold a class
 * @param antlibs the resource names of its {@code antlib.xml} files
 * @param poms the resource names of its Maven {@code pom.properties} files
 */
public record JarIndex(
        Manifest manifest, Set<String> packages, Set<String> classPackages, List<String> antlibs, List<String> poms) {
    private static final String VERSIONS = "META-INF/versions/";

    public static JarIndex read(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<String> names = new ArrayList<>(zip.size());
            for (Enumeration<? extends ZipEntry> entries = zip.entries(); entries.hasMoreElements(); ) {
                names.add(entries.nextElement().getName());
            }
            return of(manifest(zip), names);
        } catch (IllegalArgumentException e) {
            throw new IOException("an entry's name is malformed", e);
        }
    }

    /** Indexes the names of a jar's entries or of a folder's files. */
    public static JarIndex of(Manifest manifest, Collection<String> names) {
        Set<String> packages = new HashSet<>();
        Set<String> classPackages = new HashSet<>();
        Set<String> antlibs = new TreeSet<>();
        List<String> poms = new ArrayList<>();
        String lastClass = null;
        for (String entry : names) {
            if (entry.endsWith("/") || (lastClass != null && isClassBeside(entry, lastClass))) {
                continue;
            }
            String name =
                    entry.startsWith(VERSIONS) ? entry.substring(entry.indexOf('/', VERSIONS.length()) + 1) : entry;
            String folder = packageOf(name);
            packages.add(folder);
            if (name.endsWith(".class")) {
                classPackages.add(folder);
                lastClass = entry;
            } else if (name.equals("antlib.xml") || name.endsWith("/antlib.xml")) {
                antlibs.add(name);
            } else if (name.startsWith("META-INF/maven/") && name.endsWith("/pom.properties")) {
                poms.add(name);
            }
        }
        return new JarIndex(manifest, packages, classPackages, List.copyOf(antlibs), poms);
    }

    /** Most entries are classes in the same folder as the one before, and add nothing. */
    private static boolean isClassBeside(String entry, String other) {
        int slash = other.lastIndexOf('/');
        return entry.lastIndexOf('/') == slash && entry.endsWith(".class") && entry.regionMatches(0, other, 0, slash);
    }

    /** The folder of a resource, with dots. */
    public static String packageOf(String resource) {
        return resource.substring(0, Math.max(resource.lastIndexOf('/'), 0)).replace('/', '.');
    }

    private static Manifest manifest(ZipFile zip) throws IOException {
        ZipEntry entry = zip.getEntry(JarFile.MANIFEST_NAME);
        if (entry == null) {
            return new Manifest();
        }
        try (InputStream in = zip.getInputStream(entry)) {
            Manifest manifest = new Manifest(in);
            // A signed jar has a section for every file; only those of packages are of use.
            manifest.getEntries().keySet().removeIf(name -> !name.endsWith("/"));
            return manifest;
        }
    }

    /** A header of the manifest's main section, unless it is absent or blank. */
    public Optional<String> header(String name) {
        String value = manifest.getMainAttributes().getValue(name);
        return value == null || value.isBlank() ? Optional.empty() : Optional.of(value.strip());
    }
}
