package dev.eciton.ant.bridge.internal.runtime;

import dev.eciton.ant.bridge.internal.loading.BuildLoader;
import dev.eciton.api.Build;
import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.deployer.spi.BundleLoader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.tools.ant.AntClassLoader;
import org.jspecify.annotations.Nullable;

/** What the bridge holds for one build, and releases at its end. Thread-safe. */
public final class BridgedBuild {
    private final Build build;
    private final BuildLoader loader;
    private final Map<ClassSpace, BuildLoader> optionalLoaders = new ConcurrentHashMap<>();
    private final Set<Path> hidden = ConcurrentHashMap.newKeySet();
    private final Set<AntClassLoader> antLoaders =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    @SuppressWarnings("ThreadLocalUsage") // its entries are weak, and go with the build
    private final ThreadLocal<@Nullable WeakReference<AntClassLoader>> latestLoader = new ThreadLocal<>();

    private BridgedBuild(Build build) {
        this.build = build;
        // The space of an empty class path is -lib's.
        if (!(build.getClassSpace(List.of()).getClassLoader().getParent() instanceof BuildLoader ants)) {
            throw new BuildException("The Ant bridge was restarted while this build ran")
                    .withHint("Run the build again.");
        }
        this.loader = ants;
        loader.see(List.of(build.getClassSpace()));
        AntStatics.install();
        build.onClose(this::close);
    }

    public static BridgedBuild of(Build build) {
        return build.getState(BridgedBuild.class, () -> new BridgedBuild(build));
    }

    public ClassSpace classes() {
        return build.getClassSpace();
    }

    public BuildLoader loader() {
        return loader;
    }

    /** The loader that is a thread's context while a class runs. */
    public ClassLoader contextFor(Class<?> type) {
        return beside(type.getClassLoader());
    }

    /** The build's loader in the place of the JDK's or Ant's; any other as it is. */
    public ClassLoader beside(@Nullable ClassLoader own) {
        return own == null || own == BridgedBuild.class.getClassLoader() ? loader : own;
    }

    /** Exchanges one of Ant's optional classes for a copy that sees a class path. Any other class stays as it is. */
    public Class<?> withLibrariesOf(Class<?> type, ClassSpace classes) {
        boolean ants = type.getClassLoader() == BridgedBuild.class.getClassLoader()
                || type.getClassLoader() instanceof BuildLoader;
        if (!ants || !loader.isOptional(type.getName())) {
            return type;
        }
        BuildLoader definer = classes().getSources().containsAll(classes.getSources())
                ? loader
                : optionalLoaders.computeIfAbsent(classes, own -> {
                    BuildLoader copy = loader.forBuild(List.of());
                    copy.see(List.of(own, classes()));
                    return copy;
                });
        return Objects.requireNonNullElse(definer.findOwnClass(type.getName()), type);
    }

    /** A warning, once for each entry, if {@code -lib} has supplied a class of which a class path has another version. */
    public Optional<String> hiddenByLib(Class<?> type, ClassSpace classes) {
        if (!(type.getClassLoader() instanceof BundleLoader lib)
                || !(classes.getClassLoader() instanceof BundleLoader own)
                || lib == own) {
            return Optional.empty();
        }
        String name = type.getName().replace('.', '/') + ".class";
        List<URL> copies = own.classes().ownResources(name);
        try (InputStream used = lib.classes().open(name);
                InputStream unused = copies.isEmpty() ? null : copies.get(0).openStream()) {
            if (used == null
                    || unused == null
                    || Arrays.equals(used.readAllBytes(), unused.readAllBytes())
                    || !hidden.addAll(own.classes().classPath())) {
                return Optional.empty();
            }
        } catch (IOException e) {
            return Optional.empty(); // the copy is not used, so its state does not matter
        }
        return Optional.of("Warning: " + type.getName() + " comes from "
                + type.getProtectionDomain().getCodeSource().getLocation().getPath()
                + ", which as in Ant hides the different version on the definition's class path."
                + " Take it off -lib, CLASSPATH or ~/.ant/lib, or set reverseloader=\"true\".");
    }

    /** Closes a loader's jars when the build ends, even if the project that made it hears of no end. */
    public void closeLater(AntClassLoader antLoader) {
        antLoaders.add(antLoader);
        latestLoader.set(new WeakReference<>(antLoader));
    }

    /** Starts an element: no loader has been made for it yet. */
    public void forgetLatestLoader() {
        latestLoader.remove();
    }

    /** The class path of the loader that the calling thread's element has made last, such as that of a test run. */
    public List<String> nestedClassPath() {
        WeakReference<AntClassLoader> latest = latestLoader.get();
        AntClassLoader antLoader = latest == null ? null : latest.get();
        return antLoader == null ? List.of() : classPathOf(antLoader);
    }

    public static List<String> classPathOf(AntClassLoader antLoader) {
        return Stream.of(antLoader.getClasspath().split(File.pathSeparator))
                .filter(entry -> !entry.isEmpty())
                .toList();
    }

    private void close() {
        try {
            for (AntClassLoader antLoader : antLoaders.toArray(new AntClassLoader[0])) {
                antLoader.cleanup();
            }
            for (BuildLoader optional : optionalLoaders.values()) {
                optional.close();
            }
        } finally {
            AntStatics.forget();
        }
    }
}
