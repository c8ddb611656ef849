package dev.eciton.types.options;

import dev.eciton.api.ClassSpace;
import dev.eciton.api.Project;
import dev.eciton.api.Reference;
import dev.eciton.types.Path;
import dev.eciton.types.internal.classes.ClassLookup;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A path that is given piece by piece, as by {@code classpath}, {@code classpathref} and nested elements. */
public final class ClassPathOption {
    private final List<Path> parts = new ArrayList<>();

    public void add(Path path) {
        parts.add(path);
    }

    public void add(Reference id) {
        create(id.getProject()).setRefid(id);
    }

    /** Adds an empty piece, and gives it to be filled. */
    public Path create(Project project) {
        Path part = new Path(project);
        parts.add(part);
        return part;
    }

    public boolean isGiven() {
        return !parts.isEmpty();
    }

    /** All pieces, as a new path. */
    public Path path(Project project) {
        Path joined = new Path(project);
        parts.forEach(joined::append);
        return joined;
    }

    /** The build's own classes, with those of the class path if it has any. Those make the effects incomplete. */
    public ClassSpace classes(Project project) {
        return lookup(project).classes();
    }

    /** The classes of the class path and the JDK only. The caller closes them. */
    public ClassSpace openIsolated(Project project) {
        return lookup(project).openIsolated();
    }

    /** Makes an instance of a class for a role, and notes that the task runs foreign code. */
    public <T> T instantiate(Project project, String className, Class<T> role) {
        return lookup(project).instantiate(className, role);
    }

    /** Finds a resource among the build's own, and then on the class path. */
    public Optional<URL> findResource(Project project, String name) {
        return lookup(project).findResource(name);
    }

    /** Finds a resource on the class path alone. */
    public Optional<URL> findOnPath(Project project, String name) {
        return lookup(project).findOnPath(name);
    }

    private ClassLookup lookup(Project project) {
        return new ClassLookup(project, path(project)::toPaths);
    }
}
