package dev.eciton.ant.bridge.internal;

import dev.eciton.api.ClassSpace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What Ant's own loader would be in one build: the JDK, Ant, and {@code -lib}. Ant's optional tasks are defined here,
 * because they link against libraries that only the build has. Resources of Ant come from the jars on disk, which is
 * how the JUnit tasks find the class path of a forked test.
 */
final class BuildLoader extends URLClassLoader {
    /** Packages that are partly in Ant's core, and load their optional half by name. */
    private static final List<String> HALF_OPTIONAL = List.of(
            "org.apache.tools.ant.taskdefs.email.",
            "org.apache.tools.ant.types.optional.depend.",
            "org.apache.tools.ant.util.depend.bcel.");

    static {
        registerAsParallelCapable();
    }

    private final List<ClassSpace> libraries;

    BuildLoader(List<Path> antJars, List<ClassSpace> libraries) {
        super("ant", antJars.stream().map(BuildLoader::urlOf).toArray(URL[]::new), getPlatformClassLoader());
        this.libraries = libraries;
    }

    private static URL urlOf(Path jar) {
        try {
            return jar.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether a class of Ant needs a library of the build. */
    boolean isOptional(String className) {
        boolean half = HALF_OPTIONAL.stream().anyMatch(className::startsWith);
        if (!half && !(className.startsWith(AntUsage.PACKAGES) && className.contains(".optional."))) {
            return false;
        }
        URL source = findResource(className.replace('.', '/') + ".class");
        return source != null && (half || !source.getPath().contains("/ant.jar!/"));
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (isOptional(name)) {
            return super.findClass(name);
        }
        if (name.startsWith(AntUsage.PACKAGES)) {
            try {
                return BuildLoader.class.getClassLoader().loadClass(name);
            } catch (ClassNotFoundException e) {
                // A library may use Ant's package names.
            }
        }
        for (ClassSpace library : libraries) {
            try {
                return library.loadClass(name);
            } catch (ClassNotFoundException e) {
                // The next one may have it.
            }
        }
        throw new ClassNotFoundException(name);
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL found = super.getResource(name);
        return found != null ? found : inLibraries(name).stream().findFirst().orElse(null);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        List<URL> found = Collections.list(super.getResources(name));
        found.addAll(inLibraries(name));
        return Collections.enumeration(found);
    }

    private List<URL> inLibraries(String name) {
        return libraries.stream()
                .flatMap(library -> library.getResources(name).stream())
                .toList();
    }
}
