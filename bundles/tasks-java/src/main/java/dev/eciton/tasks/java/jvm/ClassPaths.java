package dev.eciton.tasks.java.jvm;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** Reads a class path as a JVM does. */
public final class ClassPaths {
    private ClassPaths() {}

    /** The jars and folders that are searched: each {@code folder/*} is expanded, and each manifest followed. */
    public static List<Path> expand(List<String> entries) {
        Set<Path> all = new LinkedHashSet<>();
        for (String entry : entries) {
            File file = new File(entry);
            File[] jars = file.getName().equals("*") ? new File(file.getParent()).listFiles() : null;
            if (jars == null) {
                add(file, all);
            } else {
                Arrays.stream(jars)
                        .filter(jar -> jar.getName().matches(".*\\.(jar|JAR)"))
                        .forEach(jar -> add(jar, all));
            }
        }
        return List.copyOf(all);
    }

    private static void add(File file, Set<Path> all) {
        try {
            if (all.add(file.toPath().normalize()) && file.isFile()) {
                referencedBy(file).forEach(next -> add(next, all));
            }
        } catch (InvalidPathException noSuchFile) {
            // A JVM finds nothing there either.
        }
    }

    /** What the {@code Class-Path} of a jar's manifest names. */
    public static List<File> referencedBy(File jar) {
        List<File> files = new ArrayList<>();
        try (JarFile open = new JarFile(jar, false)) {
            Manifest manifest = open.getManifest();
            String names =
                    manifest == null ? null : manifest.getMainAttributes().getValue("Class-Path");
            if (names != null && !names.isBlank()) {
                URL base = jar.getCanonicalFile().toURI().toURL();
                for (String name : names.strip().split("\\s+")) {
                    URL url = new URL(base, name);
                    if (url.getProtocol().equals("file")) {
                        files.add(
                                new File(URLDecoder.decode(url.getPath().replace("+", "%2B"), StandardCharsets.UTF_8)));
                    }
                }
            }
        } catch (IOException | IllegalArgumentException unreadable) {
            // A JVM passes over what it cannot read.
        }
        return files;
    }
}
