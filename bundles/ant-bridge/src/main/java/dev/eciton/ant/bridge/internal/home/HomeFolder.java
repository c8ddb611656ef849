package dev.eciton.ant.bridge.internal.home;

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
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/**
 * The jars and style sheets of this bundle, written out with start scripts. A list of their sizes is written last, so
 * that a later start can tell whether they are whole without opening any. Several processes may write them at once.
 *
 * @param sizes by name within the folder, the core jar first
 */
record HomeFolder(Path home, Map<String, Long> sizes) {
    private static final String ENTRIES = "ant-home/";
    private static final String CORE = "lib/ant.jar";
    private static final String END = "end";

    /** A home, which is written anew unless it is whole. Its scripts start a distribution, or without one, Ant. */
    static HomeFolder in(Path folder, Bundle bundle, @Nullable String distribution) throws IOException {
        Path home = folder.toAbsolutePath();
        Path list = home.resolve("sizes.txt");
        HomeFolder found = new HomeFolder(home, read(list));
        if (found.isWhole()) {
            return found;
        }
        Map<String, Long> sizes = new LinkedHashMap<>();
        for (String name : names(bundle)) {
            try (InputStream in = bundle.getEntry(ENTRIES + name).openStream()) {
                sizes.put(name, write(home.resolve(name), in.readAllBytes(), false));
            }
        }
        for (Map.Entry<String, String> script :
                StartScripts.of(home, distribution).entrySet()) {
            byte[] content = script.getValue().getBytes(StandardCharsets.UTF_8);
            sizes.put(script.getKey(), write(home.resolve(script.getKey()), content, true));
        }
        StringBuilder text = new StringBuilder();
        sizes.forEach(
                (name, size) -> text.append(name).append('\n').append(size).append('\n'));
        write(list, text.append(END).toString().getBytes(StandardCharsets.ISO_8859_1), false);
        return new HomeFolder(home, sizes);
    }

    private static Set<String> names(Bundle bundle) {
        Set<String> names = new LinkedHashSet<>(List.of(CORE));
        for (String folder : List.of("lib/", "etc/")) {
            for (String entry : new TreeSet<>(Collections.list(bundle.getEntryPaths(ENTRIES + folder)))) {
                names.add(entry.substring(ENTRIES.length()));
            }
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

    /** Gives the size. */
    private static long write(Path file, byte[] content, boolean executable) throws IOException {
        Path partial = Files.createDirectories(file.resolveSibling("")).resolve(UUID.randomUUID() + ".part");
        try {
            Files.write(partial, content);
            if (executable) {
                partial.toFile().setExecutable(true, false);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
        return content.length;
    }

    boolean isWhole() {
        File folder = home.toFile();
        for (Map.Entry<String, Long> file : sizes.entrySet()) {
            if (new File(folder, file.getKey()).length() != file.getValue()) {
                return false;
            }
        }
        return sizes.containsKey(CORE);
    }

    /** The jars in the {@code lib} folder of this or a like home that are not Ant's, by name. */
    List<Path> otherJarsIn(Path anyHome) {
        Path lib = anyHome.resolve("lib");
        Set<Path> others = new TreeSet<>();
        for (String name : Objects.requireNonNullElse(lib.toFile().list(), new String[0])) {
            if (name.toLowerCase(Locale.ROOT).endsWith(".jar") && !sizes.containsKey("lib/" + name)) {
                others.add(lib.resolve(name));
            }
        }
        return List.copyOf(others);
    }

    List<Path> jars() {
        List<Path> jars = new ArrayList<>();
        for (String name : sizes.keySet()) {
            if (name.endsWith(".jar")) {
                jars.add(home.resolve(name));
            }
        }
        return List.copyOf(jars);
    }
}
