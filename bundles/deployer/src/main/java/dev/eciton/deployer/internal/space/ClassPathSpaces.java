package dev.eciton.deployer.internal.space;

import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.deployer.internal.framework.Platform;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/** The bundles of one build's class paths, and of its {@code -lib}. Thread-safe. */
public final class ClassPathSpaces implements AutoCloseable {
    private final List<Path> libPath;
    private final @Nullable Bundle bridge;
    private final Platform platform;
    private final Supplier<Generator> generator;
    private final Map<List<String>, Space> byContent = new HashMap<>();

    /** Newest first, so that {@code -lib} goes last. */
    private final List<GeneratedBundle> made = new CopyOnWriteArrayList<>();

    private @Nullable GeneratedBundle lib;
    private boolean closed;

    /** The generator is not asked for until there is a jar or a folder. */
    public ClassPathSpaces(
            List<Path> libPath, @Nullable Bundle bridge, Platform platform, Supplier<Generator> generator) {
        this.libPath = libPath;
        this.bridge = bridge;
        this.platform = platform;
        this.generator = generator;
    }

    /** The space of a class path. That of an empty one is {@code -lib}'s. */
    public synchronized ClassSpace of(List<Path> classPath) {
        return classPath.isEmpty() || classPath.equals(libPath) ? lib() : of(classPath, Blueprint.Role.TASKS);
    }

    private synchronized Space of(List<Path> classPath, Blueprint.Role role) {
        GeneratedBundle parent = lib();
        ClassPath captured = generator.get().capture(classPath);
        List<String> key = new ArrayList<>(captured.key());
        key.addAll(captured.passedOver());
        key.add(role.name());
        Space space = byContent.get(key);
        if (space == null || !space.bundle.isCurrent()) {
            space = new Space(generate(Blueprint.unnamed(role, captured, bridge, parent)), classPath, role);
            byContent.put(key, space);
        }
        return space;
    }

    /** A new space that sees only the JDK, and is removed when it is closed. */
    public synchronized ClassSpace openIsolated(List<Path> classPath) {
        requireOpen();
        Blueprint.Role role = Blueprint.Role.ISOLATED;
        return new Space(
                generate(Blueprint.unnamed(role, generator.get().capture(classPath), null, null)), classPath, role);
    }

    private GeneratedBundle lib() {
        requireOpen();
        if (lib == null) {
            ClassPath captured = libPath.isEmpty()
                    ? ClassPath.ofJars(List.of())
                    : generator.get().capture(libPath);
            lib = generate(Blueprint.unnamed(Blueprint.Role.PARENT, captured, bridge, null));
        }
        return lib;
    }

    private GeneratedBundle generate(Blueprint blueprint) {
        GeneratedBundle bundle = new GeneratedBundle(blueprint, platform, generator).fill();
        made.add(0, bundle);
        return bundle;
    }

    private void requireOpen() {
        if (closed) {
            throw new BuildException("The build has finished, and can load no more classes");
        }
    }

    /** Whether a bundle is one of this build's. */
    public boolean contains(Bundle bundle) {
        return made.stream().anyMatch(own -> own.is(bundle));
    }

    @Override
    public synchronized void close() {
        closed = true;
        made.forEach(GeneratedBundle::remove);
        made.clear();
        byContent.clear();
        lib = null;
    }

    /** A bundle as a build holds it. */
    private final class Space implements ClassSpace {
        private final GeneratedBundle bundle;
        private final ClassSearch search;
        private final List<Path> classPath;
        private final Blueprint.Role role;

        /** The space that definitions get now, and what they have defined in it. */
        private Space defining = this;

        private final Set<String> defined = new HashSet<>();

        Space(GeneratedBundle bundle, List<Path> classPath, Blueprint.Role role) {
            this(bundle, bundle.search(), classPath, role);
        }

        private Space(GeneratedBundle bundle, ClassSearch search, List<Path> classPath, Blueprint.Role role) {
            this.bundle = bundle;
            this.search = search;
            this.classPath = List.copyOf(classPath);
            this.role = role;
        }

        @Override
        public ClassLoader getClassLoader() {
            return search.loader();
        }

        @Override
        public Class<?> loadClass(String name) throws ClassNotFoundException {
            return bundle.loadClass(name, search);
        }

        @Override
        public List<URL> getResources(String name) {
            return bundle.getResources(name);
        }

        @Override
        public List<Path> getSources() {
            return bundle.getSources();
        }

        @Override
        public Optional<Set<String>> getLookups() {
            return bundle.getLookups();
        }

        @Override
        public ClassSpace ownClassesFirst() {
            return role == Blueprint.Role.TASKS ? of(classPath, Blueprint.Role.OWN_FIRST) : this;
        }

        @Override
        public synchronized ClassSpace forDefining(String name) {
            if (defined.contains(name) && !defining.search.usesApi()) {
                defining = new Space(bundle, bundle.searchAgain(), classPath, role);
                defined.clear();
            }
            defined.add(name);
            return defining;
        }

        @Override
        public void close() {
            if (role == Blueprint.Role.ISOLATED && made.remove(bundle)) {
                bundle.remove();
            }
        }
    }
}
