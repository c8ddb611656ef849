package dev.eciton.deployer.internal.space;

import dev.eciton.deployer.spi.BundleClasses;
import dev.eciton.deployer.spi.BundleLoader;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.ProtectionDomain;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The loader of {@code -lib}, which in Ant is a {@link URLClassLoader}, and of any bundle that does not see Ant. */
final class UrlBundleLoader extends URLClassLoader implements BundleLoader {
    static {
        registerAsParallelCapable();
    }

    private final BundleClasses classes;
    private final List<Path> antJars;

    UrlBundleLoader(BundleClasses classes, ClassLoader parent, List<Path> antJars) {
        super(new URL[0], parent);
        this.classes = classes;
        this.antJars = antJars;
    }

    @Override
    public BundleClasses classes() {
        return classes;
    }

    @Override
    public Object lockFor(String name) {
        return getClassLoadingLock(name);
    }

    @Override
    public @Nullable Class<?> loaded(String name) {
        return findLoadedClass(name);
    }

    @Override
    public Class<?> define(String name, byte[] classFile, ProtectionDomain domain) {
        return defineClass(name, classFile, 0, classFile.length, domain);
    }

    @Override
    public void describePackage(String name, @Nullable String[] attributes) {
        definePackage(
                name, attributes[0], attributes[1], attributes[2], attributes[3], attributes[4], attributes[5], null);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        return classes.loadClass(name);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        return classes.loadOwnClass(name);
    }

    @Override
    public @Nullable URL getResource(String name) {
        return classes.resource(name);
    }

    @Override
    public Enumeration<URL> getResources(String name) {
        return Collections.enumeration(classes.resources(name));
    }

    @Override
    public @Nullable URL findResource(String name) {
        return classes.ownResources(name).stream().findFirst().orElse(null);
    }

    @Override
    public Enumeration<URL> findResources(String name) {
        return Collections.enumeration(classes.ownResources(name));
    }

    /** The inherited method would keep each jar that it opens until this loader is closed. */
    @Override
    public @Nullable InputStream getResourceAsStream(String name) {
        return classes.open(name);
    }

    @Override
    public URL[] getURLs() {
        return Stream.concat(classes.classPath().stream(), antJars.stream())
                .map(UrlBundleLoader::urlOf)
                .toArray(URL[]::new);
    }

    private static URL urlOf(Path entry) {
        try {
            return entry.toFile().toURI().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    protected void addURL(URL url) {
        try {
            classes.append(Path.of(url.toURI()));
        } catch (URISyntaxException e) {
            classes.append(Path.of(url.getPath()));
        }
    }

    @Override
    public void close() {
        // It lasts as long as its bundle.
    }
}
