package dev.eciton.types.internal.classes;

import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.Project;
import dev.eciton.api.Recorder;
import java.io.File;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.ZipFile;

/**
 * Finds classes and resources on a class path, and notes what it looks at.
 *
 * @param path is asked only where the build's own classes do not answer
 */
public record ClassLookup(Project project, Supplier<List<Path>> path) {
    /** The entries that exist. */
    public List<Path> entries() {
        List<Path> entries = new ArrayList<>(path.get());
        entries.removeIf(entry -> !noted(Recorder.Access.PROBED, entry).exists());
        return entries;
    }

    /** The build's own classes, with those of the class path if it has any. Those make the effects incomplete. */
    public ClassSpace classes() {
        List<Path> entries = toLoad();
        return entries.isEmpty()
                ? project.getBuild().getClassSpace()
                : project.getBuild().getClassSpace(entries);
    }

    /** The classes of the class path and the JDK only. The caller closes them. */
    public ClassSpace openIsolated() {
        return project.getBuild().openIsolatedClassSpace(toLoad());
    }

    private List<Path> toLoad() {
        List<Path> entries = entries();
        if (!entries.isEmpty()) {
            project.getBuild().getRecorder().incomplete("loads classes from " + entries.get(0));
        }
        return entries;
    }

    /** Makes an instance of a class for a role, and notes that the task runs foreign code. */
    public <T> T instantiate(String className, Class<T> role) {
        project.getBuild().getRecorder().incomplete("runs the class " + className);
        return project.getDefinitions().instantiate(className, classes(), role);
    }

    /** Finds a resource among the build's own, and then on the class path. */
    public Optional<URL> findResource(String name) {
        List<URL> own = project.getBuild().getClassSpace().getResources(relative(name));
        return own.isEmpty() ? findOnPath(name) : Optional.of(own.get(0));
    }

    /** Finds a resource on the class path alone. Looking at the files spares the making of a bundle. */
    public Optional<URL> findOnPath(String name) {
        String relative = relative(name);
        for (Path entry : entries()) {
            try {
                if (entry.toFile().isDirectory()) {
                    File file = noted(Recorder.Access.PROBED, entry.resolve(relative));
                    if (file.exists()) {
                        return Optional.of(file.toURI().toURL());
                    }
                } else if (holds(noted(Recorder.Access.READ, entry), relative)) {
                    return Optional.of(new URL("jar:" + entry.toFile().toURI() + "!"
                            + new URI(null, null, "/" + relative, null).getRawPath()));
                }
            } catch (MalformedURLException | URISyntaxException | InvalidPathException e) {
                throw new BuildException("Cannot make a URL for " + name + " in " + entry, e);
            }
        }
        return Optional.empty();
    }

    private File noted(Recorder.Access access, Path file) {
        project.getBuild().getRecorder().file(access, file);
        return file.toFile();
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
