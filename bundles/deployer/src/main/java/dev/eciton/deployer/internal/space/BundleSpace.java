package dev.eciton.deployer.internal.space;

import dev.eciton.api.ClassSpace;
import dev.eciton.deployer.internal.store.Jar;
import dev.eciton.deployer.spi.JdkClasses;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.jar.Attributes;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

/** The classes of a jar that is a bundle as it is, and has the framework's class loader. Thread-safe. */
public final class BundleSpace implements ClassSpace {
    /** What a bundle imports of these is the container's, and no library that the build was given. */
    private static final List<String> CONTAINER = List.of("org/osgi/", "org/apache/felix/");

    /** Every class path has these, with the URLs of their jars. */
    private static final List<String> COMMON = List.of("dev/eciton/", "org/apache/tools/");

    private final Bundle bundle;
    private final List<JarSource> sources;
    private final ClassLoader loader;
    private final String host;

    /** Takes the bundle's jar, followed by those that it holds as its dependencies. */
    public BundleSpace(Bundle bundle, List<Jar> jars) {
        this.bundle = bundle;
        this.sources = jars.stream().map(jar -> new JarSource(jar, false)).toList();
        this.loader = bundle.adapt(BundleWiring.class).getClassLoader();
        this.host = bundle.getEntry("/").getHost();
    }

    public Bundle bundle() {
        return bundle;
    }

    @Override
    public ClassLoader getClassLoader() {
        return loader;
    }

    @Override
    public Class<?> loadClass(String name) throws ClassNotFoundException {
        if (bundle.getState() == Bundle.UNINSTALLED) {
            throw new ClassNotFoundException(name + " cannot be loaded, because bundle " + bundle.getSymbolicName()
                    + " of " + sources.get(0).origin() + " was uninstalled");
        }
        Class<?> found = JdkClasses.find(name);
        if (found != null) {
            return found;
        }
        String absence = name + " is not in " + sources.get(0).origin();
        try {
            found = Class.forName(name, false, loader);
        } catch (ClassNotFoundException e) {
            throw new ClassNotFoundException(absence, e);
        }
        if (found.getClassLoader() != loader && isBelow(CONTAINER, name.replace('.', '/'))) {
            throw new ClassNotFoundException(absence);
        }
        return found;
    }

    /** The bundle's own resources come first; then those of the libraries that it is wired to. */
    @Override
    public List<URL> getResources(String name) {
        String relative = name.startsWith("/") ? name.substring(1) : name;
        List<URL> found = new ArrayList<>(own(relative, false));
        boolean onDisk = !found.isEmpty();
        boolean onlyOwn = isBelow(CONTAINER, relative) || isBelow(COMMON, relative);
        try {
            for (URL url : Collections.list(loader.getResources(relative))) {
                if (owns(url) ? !onDisk : !onlyOwn) {
                    found.add(url);
                }
            }
        } catch (IOException | IllegalStateException e) {
            // The framework has let go of the bundle; what is on disk is all there is.
        }
        return found;
    }

    private static boolean isBelow(List<String> folders, String resource) {
        return folders.stream().anyMatch(resource::startsWith);
    }

    /** Whether this is the framework's URL for something in this bundle. */
    public boolean owns(URL url) {
        return host.equals(url.getHost());
    }

    /**
     * The resources of a name in the bundle's jars.
     *
     * @param reopened whether the caller may open a URL again from its text
     */
    public List<URL> own(String name, boolean reopened) {
        return sources.stream()
                .flatMap(source -> source.find(name, reopened).stream())
                .toList();
    }

    /** The first jar that has a resource, for code that opens it by name. */
    public Optional<Path> sourceOf(String resource) {
        return sources.stream()
                .filter(source -> source.find(resource, true).isPresent())
                .findFirst()
                .map(JarSource::onDisk);
    }

    /** Whether the bundle's class loader defined a package. */
    public boolean defines(Package defined) {
        return loader.getDefinedPackage(defined.getName()) == defined;
    }

    /** A package's attribute in the manifest of its jar. */
    public @Nullable String packageAttribute(String packageName, String header) {
        return sources.stream()
                .filter(source -> source.jar().index().classPackages().contains(packageName))
                .findFirst()
                .orElse(sources.get(0))
                .packageAttribute(packageName, new Attributes.Name(header));
    }

    @Override
    public List<Path> getSources() {
        return sources.stream().map(JarSource::origin).toList();
    }

    @Override
    public void close() {
        // Whoever made the bundle removes it.
    }
}
