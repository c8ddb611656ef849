package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.types.mappers.FileNameMapper;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Makes {@code META-INF/INDEX.LIST}: the folders and top-level files of a jar and of the jars that it needs.
 *
 * @param mapper names the other jars; without one they are named as in the class path
 */
record JarIndex(
        String jarName,
        boolean withMetaInf,
        List<String> otherJars,
        @Nullable FileNameMapper mapper) {
    static final String NAME = "META-INF/INDEX.LIST";

    Member toMember(Collection<String> entries, @Nullable String classPath) throws IOException {
        StringBuilder text = new StringBuilder("JarIndex-Version: 1.0\n\n");
        text.append(jarName).append('\n').append(listing(entries)).append('\n');
        for (String jar : otherJars) {
            String name = nameOf(jar, classPath);
            if (name != null) {
                try (ZipFile zip = new ZipFile(jar)) {
                    String listing = listing(zip.stream().map(ZipEntry::getName).toList());
                    text.append(listing.isEmpty() ? "" : name + "\n" + listing + "\n");
                }
            }
        }
        return Generated.member(NAME, text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private String listing(Collection<String> entries) {
        Set<String> folders = new TreeSet<>();
        Set<String> files = new TreeSet<>();
        for (String entry : entries) {
            String name = entry.replaceFirst("^(\\./|/)+", "");
            int slash = name.lastIndexOf('/');
            if (slash < 0 && !name.isEmpty()) {
                files.add(name);
            } else if (slash >= 0 && (withMetaInf || !name.startsWith("META-INF/"))) {
                folders.add(name.substring(0, slash));
            }
        }
        StringBuilder lines = new StringBuilder();
        folders.forEach(name -> lines.append(name).append('\n'));
        files.forEach(name -> lines.append(name).append('\n'));
        return lines.toString();
    }

    /** Of the class path's entries, the longest that the jar's path ends with names it. */
    private @Nullable String nameOf(String jar, @Nullable String classPath) {
        if (mapper != null) {
            String[] names = mapper.mapFileName(jar);
            return names == null || names.length == 0 ? null : names[0];
        }
        if (classPath == null) {
            return new File(jar).getName();
        }
        String path = jar.replace(File.separatorChar, '/');
        return Arrays.stream(classPath.split(" +"))
                .filter(entry -> path.endsWith("/" + tailOf(entry)))
                .max(Comparator.comparingInt(entry -> tailOf(entry).length()))
                .orElse(null);
    }

    private static String tailOf(String entry) {
        return entry.replaceFirst("^(\\.{0,2}/)+", "");
    }
}
