package dev.eciton.ant.bridge.internal;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.osgi.framework.Bundle;

/**
 * The jars of this bundle, written out. A list of their sizes is written last, so that a later start can tell whether
 * they are whole without opening any. Several processes may write them at once.
 *
 * @param sizes by file name, the core first
 */
record JarFolder(Path folder, Map<String, Long> sizes) {
    private static final String ENTRIES = "ant-home/lib/";
    private static final String CORE = "ant.jar";
    private static final String END = "end";

    /** The {@code lib} folder of a home, which is written anew unless it is whole. */
    static JarFolder in(Path home, Bundle bundle) throws IOException {
        Path lib = home.toAbsolutePath().resolve("lib");
        Path list = home.resolve("sizes.txt");
        JarFolder found = new JarFolder(lib, read(list));
        if (found.isWhole()) {
            return found;
        }
        Map<String, Long> sizes = new LinkedHashMap<>();
        StringBuilder text = new StringBuilder();
        for (String name : names(bundle)) {
            try (InputStream in = bundle.getEntry(ENTRIES + name).openStream()) {
                byte[] content = in.readAllBytes();
                write(lib.resolve(name), content);
                sizes.put(name, (long) content.length);
                text.append(name).append('\n').append(content.length).append('\n');
            }
        }
        write(list, text.append(END).toString().getBytes(StandardCharsets.ISO_8859_1));
        return new JarFolder(lib, sizes);
    }

    private static Set<String> names(Bundle bundle) {
        Set<String> names = new LinkedHashSet<>(List.of(CORE));
        for (String entry : new TreeSet<>(Collections.list(bundle.getEntryPaths(ENTRIES)))) {
            names.add(entry.substring(ENTRIES.length()));
        }
        return names;
    }

    /** Gives no sizes for a list that is missing or damaged. */
    private static Map<String, Long> read(Path list) {
        Map<String, Long> sizes = new LinkedHashMap<>();
        try (InputStream in = new FileInputStream(list.toFile())) {
            String[] lines = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1).split("\n");
            for (int i = 0; i + 1 < lines.length; i += 2) {
                sizes.put(lines[i], Long.valueOf(lines[i + 1]));
            }
            return lines.length > 0 && lines[lines.length - 1].equals(END) ? sizes : Map.of();
        } catch (IOException | NumberFormatException e) {
            return Map.of();
        }
    }

    private static void write(Path file, byte[] content) throws IOException {
        Path partial = Files.createDirectories(file.resolveSibling("")).resolve(UUID.randomUUID() + ".part");
        try {
            Files.move(Files.write(partial, content), file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    boolean isWhole() {
        File lib = folder.toFile();
        for (Map.Entry<String, Long> jar : sizes.entrySet()) {
            if (new File(lib, jar.getKey()).length() != jar.getValue()) {
                return false;
            }
        }
        return sizes.containsKey(CORE);
    }

    List<Path> jars() {
        List<Path> jars = new ArrayList<>();
        for (String name : sizes.keySet()) {
            jars.add(folder.resolve(name));
        }
        return jars;
    }
}
