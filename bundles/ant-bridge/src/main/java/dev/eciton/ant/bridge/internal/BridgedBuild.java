package dev.eciton.ant.bridge.internal;

import dev.eciton.api.Build;
import dev.eciton.api.ClassSpace;
import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.tools.ant.AntClassLoader;
import org.jspecify.annotations.Nullable;

/** What the bridge holds for one build, and releases at its end. Thread-safe. */
final class BridgedBuild {
    private final AntBridge bridge;
    private final Build build;
    private final List<Path> antJars;
    private final BuildLoader loader;
    private final Map<ClassSpace, BuildLoader> optionalLoaders = new ConcurrentHashMap<>();

    private final Set<AntClassLoader> antLoaders =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    @SuppressWarnings("ThreadLocalUsage") // its entries are weak, and go with the build
    private final ThreadLocal<@Nullable WeakReference<AntClassLoader>> latestLoader = new ThreadLocal<>();

    private BridgedBuild(AntBridge bridge, Build build) {
        this.bridge = bridge;
        this.build = build;
        this.antJars = bridge.classPath();
        this.loader = new BuildLoader(antJars, List.of(build.getClassSpace()));
        AntStatics.install();
        build.onClose(this::close);
    }

    static BridgedBuild of(AntBridge bridge, Build build) {
        return build.getState(BridgedBuild.class, () -> new BridgedBuild(bridge, build));
    }

    AntBridge bridge() {
        return bridge;
    }

    ClassSpace classes() {
        return build.getClassSpace();
    }

    BuildLoader loader() {
        return loader;
    }

    /** The loader that is a thread's context while a class runs. */
    ClassLoader contextFor(Class<?> type) {
        return beside(type.getClassLoader());
    }

    /** The build's loader in the place of the JDK's or Ant's; any other as it is. */
    ClassLoader beside(@Nullable ClassLoader own) {
        return own == null || own == BridgedBuild.class.getClassLoader() ? loader : own;
    }

    /** Exchanges one of Ant's optional classes for a copy that sees a class path. Any other class stays as it is. */
    Class<?> withLibrariesOf(Class<?> type, ClassSpace classes) {
        if (type.getClassLoader() != BridgedBuild.class.getClassLoader() || !loader.isOptional(type.getName())) {
            return type;
        }
        try {
            return optionalLoaders
                    .computeIfAbsent(classes, own -> new BuildLoader(antJars, List.of(own, classes())))
                    .loadClass(type.getName());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(type + " has left Ant's jars", e);
        }
    }

    /** Closes a loader's jars when the build ends, even if the project that made it hears of no end. */
    void closeLater(AntClassLoader antLoader) {
        antLoaders.add(antLoader);
        latestLoader.set(new WeakReference<>(antLoader));
    }

    /** Starts an element: no loader has been made for it yet. */
    void forgetLatestLoader() {
        latestLoader.remove();
    }

    /** The class path of the loader that the calling thread's element has made last, such as that of a test run. */
    List<String> nestedClassPath() {
        WeakReference<AntClassLoader> latest = latestLoader.get();
        AntClassLoader antLoader = latest == null ? null : latest.get();
        return antLoader == null
                ? List.of()
                : Stream.of(antLoader.getClasspath().split(File.pathSeparator))
                        .filter(entry -> !entry.isEmpty())
                        .toList();
    }

    private void close() throws IOException {
        try {
            for (AntClassLoader antLoader : antLoaders.toArray(new AntClassLoader[0])) {
                antLoader.cleanup();
            }
            for (BuildLoader optional : optionalLoaders.values()) {
                optional.close();
            }
            loader.close();
        } finally {
            AntStatics.forget();
        }
    }
}
