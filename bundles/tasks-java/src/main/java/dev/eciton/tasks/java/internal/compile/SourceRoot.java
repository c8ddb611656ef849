package dev.eciton.tasks.java.internal.compile;

import dev.eciton.api.BuildException;
import dev.eciton.tasks.java.internal.incremental.Source;
import dev.eciton.types.io.FileAccess;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A folder at the top of a tree of packages, and the folder that takes its classes. */
record SourceRoot(File sources, File classes) {
    /** The roots of the modules that an entry of a module source path stands for. */
    static List<SourceRoot> ofModules(String pattern, File destination, FileAccess files) {
        List<SourceRoot> roots = new ArrayList<>();
        for (String alternative : alternatives(pattern)) {
            int star = alternative.indexOf('*');
            String above = star < 0 ? alternative + File.separator : alternative.substring(0, star);
            String below = star < 0 ? "" : alternative.substring(star + 1);
            if (!above.endsWith(File.separator)
                    || below.contains("*")
                    || !(below.isEmpty() || below.startsWith(File.separator))) {
                throw new BuildException(
                        "In modulesourcepath, " + alternative + " may hold one *, as the whole name of a folder.");
            }
            File[] modules = Objects.requireNonNullElse(
                    files.listed(Path.of(above)).toFile().listFiles(), new File[0]);
            Arrays.sort(modules);
            for (File module : modules) {
                File sources = new File(module, below);
                if (files.isDirectory(sources.toPath())) {
                    roots.add(new SourceRoot(sources, new File(destination, module.getName())));
                }
            }
        }
        return roots;
    }

    /** Adds the Java sources among some relative names. */
    void addSources(String[] names, List<Source> found) {
        String root = sources.getPath();
        for (String name : names) {
            if (name.endsWith(".java")) {
                String stem = name.substring(0, name.length() - ".java".length());
                found.add(new Source(
                        root + File.separator + name,
                        root,
                        stem.replace(File.separatorChar, '/'),
                        classes.getPath() + File.separator + stem + ".class"));
            }
        }
    }

    /** Expands each <code>{a,b}</code>, nested ones too. */
    static List<String> alternatives(String pattern) {
        int open = pattern.lastIndexOf('{');
        int close = pattern.indexOf('}', open + 1);
        if (open < 0 && close < 0) {
            return List.of(pattern);
        }
        if (open < 0 || close < 0) {
            throw new BuildException("The braces do not match in the modulesourcepath entry " + pattern);
        }
        Set<String> expanded = new LinkedHashSet<>();
        for (String choice : pattern.substring(open + 1, close).split(",", -1)) {
            expanded.addAll(alternatives(pattern.substring(0, open) + choice + pattern.substring(close + 1)));
        }
        return List.copyOf(expanded);
    }
}
