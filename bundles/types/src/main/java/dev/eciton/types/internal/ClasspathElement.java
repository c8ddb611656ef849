package dev.eciton.types.internal;

import dev.eciton.api.Build;
import dev.eciton.api.ClassSpace;
import dev.eciton.types.DataType;
import dev.eciton.types.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A class path that is given piece by piece, in attributes and nested elements. */
public final class ClasspathElement {
    private final DataType owner;
    private @Nullable Path path;

    public ClasspathElement(DataType owner) {
        this.owner = owner;
    }

    /** Adds an empty piece, and gives it to be filled. */
    public Path extend() {
        if (path == null) {
            path = new Path(owner.getProject());
        }
        return path.createPath();
    }

    public boolean isGiven() {
        return path != null;
    }

    /** The classes of the class path, or without one those that every build sees. */
    public ClassSpace space() {
        Build build = owner.getProject().getBuild();
        List<java.nio.file.Path> entries = path == null ? List.of() : path.toPaths();
        return entries.isEmpty() ? build.getClassSpace() : build.getClassSpace(entries);
    }

    public <T> T instantiate(String className, Class<T> role) {
        return owner.getProject().getDefinitions().instantiate(className, space(), role);
    }
}
