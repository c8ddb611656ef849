package dev.eciton.deployer.internal.space;

import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.deployer.internal.framework.Platform;
import dev.eciton.deployer.spi.AntClasses;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/**
 * The bundle of a class path. One whose class path is empty, as most builds' {@code -lib} is, is installed only if it
 * grows or someone asks for it. Thread-safe.
 */
public final class GeneratedBundle implements ClassSpace, ClassSearch.Owner {
    private final Blueprint blueprint;
    private final Supplier<Generator> generator;
    private final ClassSearch search;

    /** The loaders that were made after the first. Each goes with the definitions that it serves. */
    private final Set<ClassLoader> laterLoaders = Collections.newSetFromMap(new WeakHashMap<>());

    /** What was appended and does not exist yet. As in Ant, it counts once it does. */
    private final List<Path> awaited = new CopyOnWriteArrayList<>();

    private volatile Generator.@Nullable Installation installation;
    private volatile boolean grown;
    private boolean released;

    GeneratedBundle(Blueprint blueprint, Platform platform, Supplier<Generator> generator) {
        this.blueprint = blueprint;
        this.generator = generator;
        GeneratedBundle parent = blueprint.parent();
        CommonClasses common = parent == null ? new CommonClasses(platform, blueprint) : parent.search.common();
        this.search = new ClassSearch(this, blueprint.role(), common, parent == null ? null : parent.search);
    }

    /** Takes in the blueprint's class path. If that fails, nothing is left of the bundle. */
    GeneratedBundle fill() {
        try {
            if (!blueprint.classPath().entries().isEmpty()) {
                add(blueprint.classPath());
            }
            AntClasses ant = search.common().ant();
            if (ant != null && blueprint.role() == Blueprint.Role.PARENT) {
                ant.attach(this, search);
            }
            return this;
        } catch (RuntimeException e) {
            remove();
            throw e;
        }
    }

    private synchronized Generator.Installation installation() {
        Generator.Installation known = installation;
        if (known == null) {
            if (released) {
                throw new BuildException("The build has finished, and can load no more classes");
            }
            known = generator
                    .get()
                    .install(this, Headers.of(blueprint, search.common().providers()));
            installation = known;
        }
        return known;
    }

    private synchronized void add(ClassPath classPath) {
        List<Source> sources = search.own().sources();
        Set<Path> present = sources.stream().map(Source::origin).collect(Collectors.toSet());
        List<Source> more = new ArrayList<>();
        for (ClassPath.Entry entry : classPath.entries()) {
            if (blueprint.name() != null || !present.contains(entry.origin())) {
                more.add(installation().open(entry, sources.size() + more.size()));
            }
        }
        sources.addAll(more);
    }

    @Override
    public Bundle bundle() {
        return installation().bundle();
    }

    boolean is(Bundle bundle) {
        Generator.Installation known = installation;
        return known != null && known.bundle().equals(bundle);
    }

    @Override
    public synchronized void append(Path entry) {
        Path path = entry.toAbsolutePath().normalize();
        if (awaited.contains(path) || search.classPath().contains(path)) {
            return;
        }
        if (blueprint.name() != null) {
            throw new BuildException("Cannot add " + path + " to the class path of the deployed library "
                            + blueprint.name() + ", which all builds share")
                    .withHint("Deploy it in one folder with the library, or define the task with a class path.");
        }
        grown = true;
        awaited.add(path);
        takeLateEntries();
    }

    @Override
    public boolean takeLateEntries() {
        if (awaited.stream().noneMatch(entry -> entry.toFile().exists())) {
            return false;
        }
        synchronized (this) {
            List<Path> arrived =
                    awaited.stream().filter(entry -> entry.toFile().exists()).toList();
            if (!released) {
                add(generator.get().capture(arrived));
            }
            awaited.removeAll(arrived);
            return !released;
        }
    }

    /** The class path as the bundle holds it, whatever has become of the jars since. */
    public ClassPath classPath() {
        return new ClassPath(
                search.own().sources().stream()
                        .map(source -> new ClassPath.Entry(
                                source.origin(), source instanceof JarSource jar ? jar.jar() : null))
                        .toList(),
                List.of());
    }

    /** Whether a new bundle of the same class path would have given every answer that this one has. */
    boolean isCurrent() {
        return !grown
                && search.hasFirstOrder()
                && search.own().sources().stream().allMatch(Source::isCurrent);
    }

    ClassSearch search() {
        return search;
    }

    /** A search whose loader defines the bundle's classes anew. */
    synchronized ClassSearch searchAgain() {
        ClassSearch again = search.again();
        laterLoaders.add(again.loader());
        return again;
    }

    @Override
    public ClassLoader getClassLoader() {
        return search.loader();
    }

    @Override
    public Class<?> loadClass(String name) throws ClassNotFoundException {
        return loadClass(name, search);
    }

    Class<?> loadClass(String name, ClassSearch through) throws ClassNotFoundException {
        try {
            // The JVM need not be asked, and would remember the answer, but only it makes array classes.
            return name.startsWith("[") ? Class.forName(name, false, through.loader()) : through.loadClass(name);
        } catch (ClassNotFoundException e) {
            if (!Objects.equals(e.getMessage(), name)) {
                throw e;
            }
            List<Path> sources = getSources();
            List<String> passedOver = blueprint.classPath().passedOver();
            throw new ClassNotFoundException(name + " is not in "
                    + (sources.isEmpty()
                            ? "an empty class path"
                            : sources.stream().map(Path::toString).collect(Collectors.joining(", ")))
                    + (passedOver.isEmpty() ? "" : "; passed over: " + String.join(", ", passedOver)));
        }
    }

    @Override
    public List<URL> getResources(String name) {
        return search.search(name.startsWith("/") ? name.substring(1) : name, true, false);
    }

    @Override
    public List<Path> getSources() {
        return search.sources().stream().map(Source::origin).distinct().toList();
    }

    @Override
    public Optional<Set<String>> getLookups() {
        return Optional.of(search.own().lookups());
    }

    @Override
    public void close() {
        // Whoever made the bundle removes it.
    }

    /** Uninstalls the bundle if it is installed, and releases it. */
    void remove() {
        Generator.Installation known = installation;
        if (known != null) {
            known.remove();
        }
        release();
    }

    /** Closes its files, and takes its loader out of the JDK's caches. */
    void release() {
        synchronized (this) {
            if (released) {
                return;
            }
            released = true;
            laterLoaders.forEach(ResourceBundle::clearCache);
        }
        search.own().sources().forEach(Source::close);
        ResourceBundle.clearCache(search.loader());
        AntClasses ant = search.common().ant();
        if (ant != null && blueprint.role() == Blueprint.Role.PARENT) {
            ant.close();
        }
    }
}
