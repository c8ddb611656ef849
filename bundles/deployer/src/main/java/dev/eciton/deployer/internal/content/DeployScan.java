package dev.eciton.deployer.internal.content;

import dev.eciton.deployer.internal.store.Disk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Lists what is in the deploy folders. Hidden names are passed over, so a copy can be made under one and renamed. */
public final class DeployScan {
    private static final int MAX_DEPTH = 8;

    private DeployScan() {}

    /** Each library's jar or folder, with its jars, in the order of the folders and then by name. */
    public static Map<Path, List<Path>> libraries(List<Path> folders) {
        Map<Path, List<Path>> libraries = new LinkedHashMap<>();
        for (Path folder : folders) {
            for (Path child : Disk.list(folder)) {
                List<Path> jars = isHidden(child) || folders.contains(child) ? List.of() : jars(child);
                if (!jars.isEmpty()) {
                    libraries.put(child, jars);
                }
            }
        }
        return libraries;
    }

    /** The file itself if it is a jar, or the jars in and below a folder. */
    public static List<Path> jars(Path library) {
        List<Path> jars = new ArrayList<>();
        collect(library, 0, jars);
        return jars;
    }

    private static void collect(Path path, int depth, List<Path> jars) {
        if (isJarName(path) && Files.isRegularFile(path)) {
            jars.add(path);
        } else if (depth < MAX_DEPTH) {
            for (Path child : Disk.list(path)) {
                if (!isHidden(child)) {
                    collect(child, depth + 1, jars);
                }
            }
        }
    }

    public static boolean isHidden(Path path) {
        return Disk.name(path).startsWith(".");
    }

    private static boolean isJarName(Path path) {
        return Disk.name(path).toLowerCase(Locale.ROOT).endsWith(".jar");
    }
}
