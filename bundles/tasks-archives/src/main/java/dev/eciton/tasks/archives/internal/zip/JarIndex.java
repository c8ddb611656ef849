package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.tasks.archives.internal.format.ZipReader;
import dev.eciton.types.mappers.FileNameMapper;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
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

    /** Lists the folders that have entries, and the files at the top. */
    Member toMember(Collection<String> folders, Collection<String> topFiles, @Nullable String classPath)
            throws IOException {
        StringBuilder text = new StringBuilder("JarIndex-Version: 1.0\n\n");
        text.append(jarName).append('\n').append(listing(folders, topFiles)).append('\n');
        for (String jar : otherJars) {
            String name = nameOf(jar, classPath);
            String listing = name == null ? "" : listingOf(jar);
            text.append(listing.isEmpty() ? "" : name + "\n" + listing + "\n");
        }
        return Generated.member(NAME, text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private String listingOf(String jar) throws IOException {
        Set<String> folders = new HashSet<>();
        List<String> topFiles = new ArrayList<>();
        try (ZipReader zip = new ZipReader(new File(jar), StandardCharsets.UTF_8)) {
            for (ZipReader.Entry entry : zip.entries()) {
                int slash = entry.name().lastIndexOf('/');
                if (slash < 0) {
                    topFiles.add(entry.name());
                } else {
                    folders.add(entry.name().substring(0, slash + 1));
                }
            }
        } catch (IOException e) {
            throw new IOException("its index cannot list " + jar + ": " + e.getMessage(), e);
        }
        return listing(folders, topFiles);
    }

    private String listing(Collection<String> folders, Collection<String> topFiles) {
        StringBuilder lines = new StringBuilder();
        for (String folder : new TreeSet<>(folders)) {
            String name = folder.replace('\\', '/').replaceAll("^(\\./)?/*|/$", "");
            if (withMetaInf || !name.startsWith("META-INF")) {
                lines.append(name).append('\n');
            }
        }
        topFiles.stream().sorted().forEach(name -> lines.append(name).append('\n'));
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
