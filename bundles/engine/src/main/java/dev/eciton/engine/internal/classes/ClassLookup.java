package dev.eciton.engine.internal.classes;

import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Loads a class that a build names, and says where it looked if it cannot. */
public final class ClassLookup {
    private final ClassSpace classes;
    private final boolean bridged;

    /** Creates a lookup for a build that has a bridge, or has none. */
    public ClassLookup(ClassSpace classes, boolean bridged) {
        this.classes = classes;
        this.bridged = bridged;
    }

    public Class<?> load(String className) {
        try {
            Class<?> type = classes.loadClass(className);
            // Resolves the constructors' signatures now, while the class path can still be named.
            Objects.requireNonNull(type.getConstructors());
            return type;
        } catch (ClassNotFoundException e) {
            throw missing("cannot find the class " + className, e);
        } catch (NoClassDefFoundError e) {
            throw lacking(className, e);
        } catch (LinkageError e) {
            throw new BuildException("cannot load the class " + className + ": " + e, e);
        }
    }

    /** The error for a class that is there, but needs one that is not. */
    public BuildException lacking(String className, NoClassDefFoundError e) {
        String needed = String.valueOf(e.getMessage()).replace('/', '.');
        return missing("cannot find the class " + needed + ", which " + className + " needs", e);
    }

    private BuildException missing(String message, Throwable cause) {
        return new BuildException(message, cause)
                .withHint((bridged
                                ? ""
                                : "Apache Ant's classes need the Ant bridge, which this build runs without (--no-ant).\n")
                        + searched(classes));
    }

    public static String searched(ClassSpace classes) {
        List<Path> sources = classes.getSources();
        return sources.isEmpty()
                ? "No jar or folder was searched: the class path is empty, or none of its entries exists."
                : sources.stream().map(source -> "\n  " + source).collect(Collectors.joining("", "Searched:", ""));
    }
}
