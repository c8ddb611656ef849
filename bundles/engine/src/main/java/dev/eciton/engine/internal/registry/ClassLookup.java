package dev.eciton.engine.internal.registry;

import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.engine.internal.project.EngineProject;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Loads a class that a build names, and says where it looked if it cannot. */
public final class ClassLookup {
    private ClassLookup() {}

    public static Class<?> load(String className, ClassSpace classes, EngineProject project) {
        try {
            Class<?> type = classes.loadClass(className);
            // Resolves the constructors' signatures now, while the class path can still be named.
            Objects.requireNonNull(type.getConstructors());
            return type;
        } catch (ClassNotFoundException e) {
            throw missing("class " + className + " cannot be found", className, classes, project, e);
        } catch (NoClassDefFoundError e) {
            throw lacking(className, e, classes, project);
        } catch (LinkageError e) {
            throw new BuildException("class " + className + " cannot be loaded: " + e, e);
        }
    }

    /** The error for a class that is there, but needs one that is not. */
    public static BuildException lacking(
            String className, NoClassDefFoundError e, ClassSpace classes, EngineProject project) {
        String needed = String.valueOf(e.getMessage()).replace('/', '.');
        return missing(
                "A class needed by class " + className + " cannot be found: " + needed, needed, classes, project, e);
    }

    private static BuildException missing(
            String message, String name, ClassSpace classes, EngineProject project, Throwable cause) {
        if (name.startsWith("org.apache.tools.")
                && project.build().snapshot().bridges().isEmpty()) {
            return new BuildException(message, cause)
                    .withHint(
                            "It is one of Apache Ant's classes, and this build runs without the Ant bridge (--no-ant).");
        }
        return new BuildException(message, cause).withHint(searched(classes));
    }

    public static String searched(ClassSpace classes) {
        List<Path> sources = classes.getSources();
        return sources.isEmpty()
                ? "No jar or folder was searched: the class path is empty, or none of its entries exists."
                : sources.stream().map(source -> "\n  " + source).collect(Collectors.joining("", "Searched:", ""));
    }
}
