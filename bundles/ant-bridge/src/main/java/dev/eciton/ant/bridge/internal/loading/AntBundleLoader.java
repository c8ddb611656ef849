package dev.eciton.ant.bridge.internal.loading;

import dev.eciton.deployer.spi.BundleClasses;
import dev.eciton.deployer.spi.BundleLoader;
import java.io.File;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.security.ProtectionDomain;
import java.util.Collections;
import java.util.Enumeration;
import java.util.stream.Collectors;
import org.apache.tools.ant.AntClassLoader;
import org.jspecify.annotations.Nullable;

/**
 * The loader of a generated bundle that sees Ant. Tasks that fork a tool take its class path from here. The class is
 * public for scripts, which call its methods by reflection.
 */
public final class AntBundleLoader extends AntClassLoader implements BundleLoader {
    static {
        registerAsParallelCapable();
    }

    private final BundleClasses classes;

    private AntBundleLoader(BundleClasses classes, ClassLoader parent) {
        super(parent, true);
        this.classes = classes;
    }

    /** The result's type keeps the caller from loading Ant's classes before it calls. */
    public static ClassLoader of(BundleClasses classes, ClassLoader parent) {
        return new AntBundleLoader(classes, parent);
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
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // each class has a lock of its own
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        return classes.loadClass(name);
    }

    @Override
    public Class<?> findClass(String name) throws ClassNotFoundException {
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
    public @Nullable InputStream getResourceAsStream(String name) {
        return classes.open(name);
    }

    @Override
    protected @Nullable URL findResource(String name) {
        return classes.ownResources(name).stream().findFirst().orElse(null);
    }

    @Override
    protected Enumeration<URL> findResources(String name, boolean parentSearched) {
        return Collections.enumeration(parentSearched ? classes.ownResources(name) : classes.resources(name));
    }

    @Override
    public String getClasspath() {
        return classes.classPath().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    @Override
    protected boolean isInPath(File entry) {
        return classes.classPath().contains(entry.toPath());
    }

    @Override
    protected void addPathFile(File entry) {
        classes.append(entry.toPath());
    }

    @Override
    public void addPathComponent(File entry) {
        addPathFile(entry);
    }

    @Override
    public void setParentFirst(boolean parentFirst) {
        classes.setOwnFirst(!parentFirst);
    }
}
