package dev.eciton.types.options;

import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.Project;
import dev.eciton.api.Reference;
import dev.eciton.types.Path;
import dev.eciton.types.io.FileAccess;
import java.io.File;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipFile;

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

    /** The entries that exist. */
    public List<java.nio.file.Path> entries(Project project) {
        FileAccess files = FileAccess.of(project);
        List<java.nio.file.Path> entries = path(project).toPaths();
        entries.removeIf(entry -> !files.exists(entry));
        return entries;
    }

    /** The build's own classes, with those of the class path if it has any. Those make the effects incomplete. */
    public ClassSpace classes(Project project) {
        List<java.nio.file.Path> entries = toLoad(project);
        return entries.isEmpty()
                ? project.getBuild().getClassSpace()
                : project.getBuild().getClassSpace(entries);
    }

    /** The classes of the class path and the JDK only. The caller closes them. */
    public ClassSpace openIsolated(Project project) {
        return project.getBuild().openIsolatedClassSpace(toLoad(project));
    }

    private List<java.nio.file.Path> toLoad(Project project) {
        List<java.nio.file.Path> entries = entries(project);
        if (!entries.isEmpty()) {
            project.getBuild().getRecorder().incomplete("loads classes from " + entries.get(0));
        }
        return entries;
    }

    /** Makes an instance of a class for a role, and notes that the task runs foreign code. */
    public <T> T instantiate(Project project, String className, Class<T> role) {
        project.getBuild().getRecorder().incomplete("runs the class " + className);
        return project.getDefinitions().instantiate(className, classes(project), role);
    }

    /** Finds a resource among the build's own, and then on the class path. */
    public Optional<URL> findResource(Project project, String name) {
        List<URL> own = project.getBuild().getClassSpace().getResources(relative(name));
        return own.isEmpty() ? findOnPath(project, name) : Optional.of(own.get(0));
    }

    /** Finds a resource on the class path alone. Looking at the files spares the making of a bundle. */
    public Optional<URL> findOnPath(Project project, String name) {
        FileAccess files = FileAccess.of(project);
        String relative = relative(name);
        for (java.nio.file.Path entry : entries(project)) {
            try {
                if (files.isDirectory(entry)) {
                    if (files.exists(entry.resolve(relative))) {
                        return Optional.of(
                                entry.resolve(relative).toFile().toURI().toURL());
                    }
                } else if (holds(files.read(entry).toFile(), relative)) {
                    return Optional.of(new URL("jar:" + entry.toFile().toURI() + "!"
                            + new URI(null, null, "/" + relative, null).getRawPath()));
                }
            } catch (MalformedURLException | URISyntaxException | InvalidPathException e) {
                throw new BuildException("Cannot make a URL for " + name + " in " + entry, e);
            }
        }
        return Optional.empty();
    }

    private static boolean holds(File archive, String name) {
        try (ZipFile zip = new ZipFile(archive)) {
            return zip.getEntry(name) != null;
        } catch (IOException e) {
            // A class path may name files that are not archives, and they hold nothing.
            return false;
        }
    }

    private static String relative(String name) {
        return name.startsWith("/") ? name.substring(1) : name;
    }
}
