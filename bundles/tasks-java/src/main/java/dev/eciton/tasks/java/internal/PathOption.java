package dev.eciton.tasks.java.internal;

import dev.eciton.api.Project;
import dev.eciton.api.ProjectComponent;
import dev.eciton.api.Reference;
import dev.eciton.types.Path;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.options.ClassPathOption;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A path as the JDK's tools take it: with jar wildcards, and with the build's own class path where that is asked for. */
public final class PathOption {
    private final ProjectComponent owner;
    private final ClassPathOption parts = new ClassPathOption();

    public PathOption(ProjectComponent owner) {
        this.owner = owner;
    }

    public void add(Path path) {
        parts.add(path);
    }

    public void add(Reference id) {
        parts.add(id);
    }

    public Path create() {
        return parts.create(owner.getProject());
    }

    /** Whether the build file gives the path at all, even as an empty one. */
    public boolean isSet() {
        return parts.isGiven();
    }

    /** The absolute names of the entries as they are now, each once. */
    public List<String> list() {
        Set<String> entries = new LinkedHashSet<>();
        Collections.addAll(entries, parts.path(owner.getProject()).list());
        return new ArrayList<>(entries);
    }

    /** The entries that exist. */
    public List<String> existing() {
        List<String> entries = new ArrayList<>();
        for (String entry : list()) {
            // The tools of the JDK expand a last "*" to the jars of its folder.
            File file = new File(entry);
            FileAccess files = FileAccess.of(owner.getProject());
            if (file.getName().equals("*")
                    ? files.isDirectory(file.getParentFile().toPath())
                    : files.exists(file.toPath())) {
                entries.add(entry);
            } else {
                owner.getProject().log(entry + " does not exist, and is left out of the path", Project.MSG_VERBOSE);
            }
        }
        return entries;
    }

    /**
     * The entries that exist, combined with the build's own class path as the property {@code build.sysclasspath} says.
     *
     * @param defaultOrder what holds if the property is not set: only, first, last or ignore
     */
    public List<String> withRuntime(String defaultOrder) {
        return withRuntime(List.of(), defaultOrder);
    }

    /** As {@link #withRuntime(String)}, with some entries before this path's own. */
    public List<String> withRuntime(List<String> leading, String defaultOrder) {
        String order = Objects.requireNonNullElse(owner.getProject().getProperty("build.sysclasspath"), defaultOrder);
        Set<String> entries = new LinkedHashSet<>();
        if (order.equals("only") || order.equals("first")) {
            entries.addAll(runtime());
        }
        if (!order.equals("only")) {
            entries.addAll(leading);
            entries.addAll(existing());
        }
        if (!List.of("only", "first", "last", "ignore").contains(order)) {
            owner.log(
                    "build.sysclasspath is \"" + order
                            + "\", which counts as \"last\". Use only, first, last or ignore.",
                    Project.MSG_WARN);
        }
        if (!order.equals("ignore")) {
            entries.addAll(runtime());
        }
        return new ArrayList<>(entries);
    }

    private List<String> runtime() {
        List<String> entries = new ArrayList<>();
        for (java.nio.file.Path entry : owner.getProject().getBuild().getRuntimeClassPath()) {
            entries.add(entry.toString());
        }
        return entries;
    }
}
