package dev.eciton.types.internal;

import dev.eciton.api.ClassSpace;
import dev.eciton.api.Project;
import dev.eciton.types.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the classes and resources that a build file names. */
public final class CustomClasses {
    private CustomClasses() {}

    /** The classes of a class path, or without one those that every build sees. */
    public static ClassSpace space(Project project, @Nullable Path classpath) {
        List<java.nio.file.Path> entries = classpath == null ? List.of() : classpath.toPaths();
        return entries.isEmpty()
                ? project.getBuild().getClassSpace()
                : project.getBuild().getClassSpace(entries);
    }

    public static <T> T instantiate(Project project, String className, @Nullable Path classpath, Class<T> role) {
        return project.getDefinitions().instantiate(className, space(project, classpath), role);
    }
}
