package dev.eciton.cli.internal;

import dev.eciton.cli.Invocation;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Collects {@code -lib}, {@code CLASSPATH} and {@code ~/.ant/lib}, in Ant's order. */
final class LibraryPath {
    private final Path workingDir;
    private final Set<Path> entries = new LinkedHashSet<>();

    private LibraryPath(Path workingDir) {
        this.workingDir = workingDir;
    }

    static List<Path> of(Arguments arguments, Invocation invocation) {
        LibraryPath path = new LibraryPath(invocation.workingDir());
        for (String list : arguments.values(Option.LIB)) {
            path.addList(list, true);
        }
        if (!arguments.has(Option.NO_CLASS_PATH)) {
            path.addList(invocation.environment().getOrDefault("CLASSPATH", ""), false);
        }
        if (!arguments.has(Option.NO_USER_LIB)) {
            path.addJarsIn(Path.of(System.getProperty("user.home"), ".ant", "lib"));
        }
        return List.copyOf(path.entries);
    }

    private void addList(String list, boolean withJarsOfFolders) {
        for (String name : list.split(File.pathSeparator)) {
            if (name.endsWith("*")) {
                addJarsIn(workingDir.resolve(name.substring(0, name.length() - 1)));
            } else if (!name.isEmpty() && Files.exists(workingDir.resolve(name))) {
                Path entry = workingDir.resolve(name).normalize();
                entries.add(entry);
                if (withJarsOfFolders) {
                    addJarsIn(entry);
                }
            }
        }
    }

    private void addJarsIn(Path folder) {
        String[] names = folder.toFile().list();
        if (names == null) {
            return;
        }
        Arrays.sort(names);
        for (String name : names) {
            if (name.toLowerCase(Locale.ROOT).endsWith(".jar")) {
                entries.add(workingDir.resolve(folder).resolve(name).normalize());
            }
        }
    }
}
