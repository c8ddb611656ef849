package dev.eciton.deployer.internal.hot;

import dev.eciton.api.ClassSpace;
import dev.eciton.deployer.internal.store.Jar;
import dev.eciton.deployer.internal.store.JarIndex;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;

/** A library's classes and resources, less those of its dependencies. */
record MainJarSpace(ClassSpace whole, Jar main) implements ClassSpace {
    @Override
    public ClassLoader getClassLoader() {
        return whole.getClassLoader();
    }

    @Override
    public Class<?> loadClass(String name) throws ClassNotFoundException {
        if (!has(name.replace('.', '/') + ".class")) {
            throw new ClassNotFoundException(name + " was not found in " + main.origin());
        }
        return whole.loadClass(name);
    }

    /** The main jar is the first that is searched. */
    @Override
    public List<URL> getResources(String name) {
        return has(name.startsWith("/") ? name.substring(1) : name)
                ? whole.getResources(name).stream().limit(1).toList()
                : List.of();
    }

    private boolean has(String resource) {
        if (!main.index().packages().contains(JarIndex.packageOf(resource))) {
            return false;
        }
        try (ZipFile zip = new ZipFile(main.copy().toFile())) {
            return zip.getEntry(resource) != null;
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public List<Path> getSources() {
        return List.of(main.origin());
    }

    @Override
    public void close() {
        // The lease holds the library.
    }
}
