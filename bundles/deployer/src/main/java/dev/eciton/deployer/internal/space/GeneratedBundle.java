package dev.eciton.deployer.internal.space;

import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/** The bundle of a class path. Thread-safe. */
public final class GeneratedBundle extends BundleSpace {
    private final Path folder;
    private final List<Source> own;
    private final List<Source> all;
    private final Set<String> exports;
    private final @Nullable GeneratedBundle parent;
    private volatile boolean drifted;

    GeneratedBundle(
            Bundle bundle, Blueprint blueprint, Path folder, List<Source> own, List<Source> all, Set<String> exports) {
        super(bundle, all, blueprint.classPath().passedOver());
        this.folder = folder;
        this.own = own;
        this.all = all;
        this.exports = exports;
        this.parent = blueprint.parent();
    }

    Path folder() {
        return folder;
    }

    Set<String> exports() {
        return exports;
    }

    /** The class path as the bundle holds it, whatever has become of the jars since. */
    public ClassPath classPath() {
        return new ClassPath(
                own.stream()
                        .map(source -> new ClassPath.Entry(
                                source.origin(), source instanceof JarSource jar ? jar.jar() : null))
                        .toList(),
                List.of());
    }

    /** Whether its class folders still hold what they held when it was made. */
    public boolean isCurrent() {
        follow(Source::follow);
        return !drifted;
    }

    private void follow(Predicate<Source> how) {
        for (int i = 0; i < all.size(); i++) {
            if (how.test(all.get(i)) && i < own.size()) {
                drifted = true;
            }
        }
        if (parent != null) {
            parent.follow(how);
        }
    }

    /** This is asked before each run of a task. */
    @Override
    public ClassLoader getClassLoader() {
        follow(Source::followNames);
        return super.getClassLoader();
    }

    /** A class that only the parent has is the parent's, also where its package cannot be imported. */
    @Override
    public Class<?> loadClass(String name) throws ClassNotFoundException {
        String resource = name.replace('.', '/') + ".class";
        if (parent != null
                && first(own, resource).isEmpty()
                && first(parent.own, resource).isPresent()) {
            return parent.loadClass(name);
        }
        follow(Source::follow);
        return super.loadClass(name);
    }

    @Override
    boolean repeats(URL url, boolean foundOnDisk) {
        return owns(url) || (parent != null && parent.owns(url));
    }
}
