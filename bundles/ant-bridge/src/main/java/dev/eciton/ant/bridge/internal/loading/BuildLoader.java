package dev.eciton.ant.bridge.internal.loading;

import dev.eciton.api.ClassSpace;
import dev.eciton.deployer.spi.AntClasses;
import dev.eciton.deployer.spi.BundleClasses;
import dev.eciton.deployer.spi.JdkClasses;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What Ant's own loader would be: the JDK, Ant, and a build's libraries. Ant's core classes are the bridge's, and serve
 * all builds. Its optional tasks are defined here for each build, because they link against libraries that only the build
 * has. Resources come from the jars on disk, which is how the JUnit tasks find the class path of a forked test.
 */
public final class BuildLoader extends URLClassLoader implements AntClasses {
    /** Packages that are partly in Ant's core, and load their optional half by name. */
    private static final List<String> HALF_OPTIONAL = List.of(
            "org.apache.tools.ant.taskdefs.email.",
            "org.apache.tools.ant.types.optional.depend.",
            "org.apache.tools.ant.util.depend.bcel.");

    /** Where Ant's jars have entries. Asking them for any other would only open them all. */
    private static final List<String> FOLDERS = List.of("org/apache/tools", "images/", "META-INF/");

    static {
        registerAsParallelCapable();
    }

    private final List<Path> jars;
    private final List<Path> added;
    private final SystemProperties systemProperties;

    /** The one that belongs to no build, and keeps the jars open. It defines no class. */
    private final BuildLoader shared;

    private volatile List<ClassSpace> libraries = List.of();
    private volatile @Nullable BundleClasses lib;

    private BuildLoader(
            List<Path> jars, List<Path> added, SystemProperties systemProperties, @Nullable BuildLoader shared) {
        super("ant", jars.stream().map(BuildLoader::urlOf).toArray(URL[]::new), JdkClasses.loader());
        this.jars = jars;
        this.added = added;
        this.systemProperties = systemProperties;
        this.shared = shared == null ? this : shared;
    }

    public static BuildLoader shared(List<Path> jars, SystemProperties systemProperties) {
        return new BuildLoader(jars, List.of(), systemProperties, null);
    }

    /** Takes the jars that join the build's {@code -lib}, at its end. */
    public BuildLoader forBuild(List<Path> addedJars) {
        return new BuildLoader(jars, addedJars, systemProperties, shared);
    }

    private static URL urlOf(Path entry) {
        try {
            return entry.toFile().toURI().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public ClassLoader loader() {
        return this;
    }

    @Override
    public List<Path> jars() {
        return jars;
    }

    @Override
    public void attach(ClassSpace space, BundleClasses classes) {
        lib = classes;
        added.forEach(classes::append);
        see(List.of(space));
        systemProperties.set(this, classPath());
    }

    /** Sets where it looks for what Ant lacks. */
    public void see(List<ClassSpace> spaces) {
        libraries = spaces;
    }

    /** Adds a jar or folder to the build's {@code -lib}. */
    public void append(Path entry) {
        BundleClasses classes = lib;
        if (classes != null) {
            classes.append(entry);
        }
    }

    private List<Path> classPath() {
        BundleClasses classes = lib;
        return classes == null
                ? jars
                : Stream.concat(classes.classPath().stream(), jars.stream()).toList();
    }

    @Override
    public URL[] getURLs() {
        return classPath().stream().map(BuildLoader::urlOf).toArray(URL[]::new);
    }

    /** Whether a class of Ant needs a library of the build. */
    public boolean isOptional(String className) {
        boolean half = HALF_OPTIONAL.stream().anyMatch(className::startsWith);
        if (!half && !(className.startsWith(PACKAGES) && className.contains(".optional."))) {
            return false;
        }
        URL source = shared.findResource(className.replace('.', '/') + ".class");
        return source != null && (half || !source.getPath().contains("/ant.jar!/"));
    }

    @Override
    public @Nullable Class<?> findOwnClass(String name) {
        if (shared == this || !isOptional(name)) {
            try {
                return BuildLoader.class.getClassLoader().loadClass(name);
            } catch (ClassNotFoundException e) {
                // It is an adapter for a library, such as Log4j, which only the jars have; or none of Ant's.
            }
        }
        if (shared == this || shared.findResource(name.replace('.', '/') + ".class") == null) {
            return null;
        }
        synchronized (getClassLoadingLock(name)) {
            try {
                Class<?> loaded = findLoadedClass(name);
                return loaded != null ? loaded : findClass(name);
            } catch (ClassNotFoundException closed) {
                return null;
            }
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        Class<?> found = name.startsWith(PACKAGES) ? findOwnClass(name) : JdkClasses.find(name);
        if (found != null) {
            return found;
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
    public List<URL> findOwnResources(String name) {
        if (FOLDERS.stream().noneMatch(name::startsWith) || name.startsWith("META-INF/services/")) {
            return List.of();
        }
        return Stream.ofNullable(shared.findResource(name)).toList();
    }

    @Override
    public @Nullable URL getResource(String name) {
        return search(name).stream().findFirst().orElse(null);
    }

    @Override
    public Enumeration<URL> getResources(String name) {
        return Collections.enumeration(search(name));
    }

    /** A build's libraries see the JDK and Ant themselves. */
    private List<URL> search(String name) {
        List<ClassSpace> spaces = libraries;
        Map<String, URL> found = new LinkedHashMap<>();
        (spaces.isEmpty()
                        ? Stream.concat(JdkClasses.resources(name).stream(), findOwnResources(name).stream())
                        : spaces.stream().flatMap(space -> space.getResources(name).stream()))
                .forEach(url -> found.putIfAbsent(url.toString(), url));
        return List.copyOf(found.values());
    }

    /** The inherited method would close, with this loader, a jar that other builds have from the JVM's cache. */
    @Override
    public @Nullable InputStream getResourceAsStream(String name) {
        URL url = getResource(name);
        try {
            return url == null ? null : url.openStream();
        } catch (IOException e) {
            return null;
        }
    }

    /** Lets go of the build, since a deployed library may keep this loader. */
    @Override
    public void close() {
        libraries = List.of();
        lib = null;
        systemProperties.unset(this);
        try {
            super.close();
        } catch (IOException e) {
            // Nothing was written, so nothing is lost.
        }
    }
}
