package dev.eciton.tasks.core.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.Project;
import dev.eciton.api.Reference;
import dev.eciton.types.Path;
import java.io.File;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.ZipFile;

/** The class path of an element that takes {@code classpath}, {@code classpathref} and nested paths. */
public final class ClassPathOption {
    private final List<Supplier<Path>> parts = new ArrayList<>();

    public void add(Path path) {
        parts.add(() -> path);
    }

    public void add(Reference id) {
        parts.add(() -> id.resolve(Path.class, "path"));
    }

    /** The build's own classes, with those of the class path if it has any. */
    public ClassSpace classes(Project project) {
        List<java.nio.file.Path> entries = entries();
        return entries.isEmpty()
                ? project.getBuild().getClassSpace()
                : project.getBuild().getClassSpace(entries);
    }

    /** The classes of the class path and the JDK only. The caller closes them. */
    public ClassSpace openIsolated(Project project) {
        return project.getBuild().openIsolatedClassSpace(entries());
    }

    /** Finds a resource among the build's own, and then on the class path. */
    public Optional<URL> findResource(Project project, String name) {
        return project.getBuild().getClassSpace().getResources(relative(name)).stream()
                .findFirst()
                .or(() -> findOnPath(name));
    }

    /** Finds a resource on the class path alone. Looking at the files spares the making of a bundle. */
    public Optional<URL> findOnPath(String name) {
        String relative = relative(name);
        for (java.nio.file.Path entry : entries()) {
            try {
                File inFolder = new File(entry.toFile(), relative);
                if (inFolder.exists()) {
                    return Optional.of(inFolder.toURI().toURL());
                }
                if (holds(entry.toFile(), relative)) {
                    return Optional.of(new URL("jar:" + entry.toFile().toURI() + "!"
                            + new URI(null, null, "/" + relative, null).getRawPath()));
                }
            } catch (MalformedURLException | URISyntaxException e) {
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

    private List<java.nio.file.Path> entries() {
        List<java.nio.file.Path> entries = new ArrayList<>();
        for (Supplier<Path> part : parts) {
            for (String entry : part.get().list()) {
                File file = new File(entry);
                if (file.exists()) {
                    entries.add(file.toPath());
                }
            }
        }
        return entries;
    }
}
