package dev.eciton.types;

import dev.eciton.api.Project;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The patterns that every file set of one build excludes unless told otherwise. Thread-safe. */
public final class DefaultExcludes {
    private static final List<String> STOCK = List.of(
            "**/*~",
            "**/#*#",
            "**/.#*",
            "**/%*%",
            "**/._*",
            "**/CVS",
            "**/CVS/**",
            "**/.cvsignore",
            "**/SCCS",
            "**/SCCS/**",
            "**/vssver.scc",
            "**/.svn",
            "**/.svn/**",
            "**/.DS_Store",
            "**/.git",
            "**/.git/**",
            "**/.gitattributes",
            "**/.gitignore",
            "**/.gitmodules",
            "**/.hg",
            "**/.hg/**",
            "**/.hgignore",
            "**/.hgsub",
            "**/.hgsubstate",
            "**/.hgtags",
            "**/.bzr",
            "**/.bzr/**",
            "**/.bzrignore");

    private final Set<String> patterns = new LinkedHashSet<>(STOCK);

    DefaultExcludes() {}

    /** The default excludes of a project's build. */
    public static DefaultExcludes of(Project project) {
        return project.getBuild().getState(DefaultExcludes.class, DefaultExcludes::new);
    }

    public synchronized List<String> list() {
        return List.copyOf(patterns);
    }

    /** Adds a pattern, and tells whether it is new. */
    public synchronized boolean add(String pattern) {
        return patterns.add(pattern);
    }

    /** Removes a pattern, and tells whether it was there. */
    public synchronized boolean remove(String pattern) {
        return patterns.remove(pattern);
    }

    /** Goes back to the stock patterns. */
    public synchronized void reset() {
        patterns.clear();
        patterns.addAll(STOCK);
    }
}
