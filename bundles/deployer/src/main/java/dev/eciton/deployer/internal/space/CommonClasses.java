package dev.eciton.deployer.internal.space;

import dev.eciton.deployer.internal.framework.Platform;
import dev.eciton.deployer.internal.rewrite.Rewriter;
import dev.eciton.deployer.internal.store.JarIndex;
import dev.eciton.deployer.spi.AntClasses;
import dev.eciton.deployer.spi.AntLoaders;
import dev.eciton.deployer.spi.JdkClasses;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/** What a generated bundle sees before any class path, whose copies are ignored: the JDK, the API and Ant. Thread-safe. */
final class CommonClasses {
    private final Platform platform;
    private final Map<String, Bundle> api;
    private final boolean isolated;
    private final @Nullable Bundle bridge;
    private final @Nullable AntLoaders antLoaders;
    private final @Nullable AntClasses ant;

    CommonClasses(Platform platform, Blueprint blueprint) {
        this.platform = platform;
        this.api = platform.apiPackages();
        this.isolated = blueprint.role() == Blueprint.Role.ISOLATED;
        this.bridge = blueprint.bridge();
        this.antLoaders = bridge == null ? null : FrameworkFiles.antLoaders(bridge);
        this.ant = antLoaders == null
                ? null
                : blueprint.role() == Blueprint.Role.PARENT ? antLoaders.open() : antLoaders.shared();
    }

    /** The bundles that it stands on, each with a package that it exports. */
    Map<String, Bundle> providers() {
        Bundle exits = api.get(Rewriter.EXIT_PACKAGE);
        return exits == null
                ? Map.of()
                : bridge == null
                        ? Map.of(Rewriter.EXIT_PACKAGE, exits)
                        : Map.of(Rewriter.EXIT_PACKAGE, exits, AntClasses.PACKAGES + "ant", bridge);
    }

    @Nullable
    AntLoaders antLoaders() {
        return antLoaders;
    }

    @Nullable
    AntClasses ant() {
        return ant;
    }

    ClassLoader loader() {
        return ant == null ? JdkClasses.loader() : ant.loader();
    }

    List<Path> antJars() {
        return ant == null ? List.of() : ant.jars();
    }

    @Nullable
    Class<?> find(String name) {
        Class<?> found = JdkClasses.find(name);
        if (found != null) {
            return found;
        }
        String packageName = name.substring(0, Math.max(name.lastIndexOf('.'), 0));
        try {
            if (packageName.equals(Rewriter.RUNTIME_PACKAGE)) {
                return CommonClasses.class.getClassLoader().loadClass(name);
            }
            if (bridge != null && name.startsWith(AntClasses.PACKAGES)) {
                return ant == null ? bridge.loadClass(name) : ant.findOwnClass(name);
            }
            Bundle exporter = !isolated || packageName.equals(Rewriter.EXIT_PACKAGE) ? api.get(packageName) : null;
            return exporter == null ? null : exporter.loadClass(name);
        } catch (ClassNotFoundException e) {
            return null; // a library may use the same package
        }
    }

    /** Whether a class is of Eciton's API, and not one that rewritten code calls. */
    boolean isApi(Class<?> type) {
        return api.containsKey(type.getPackageName()) && !type.getPackageName().equals(Rewriter.EXIT_PACKAGE);
    }

    List<URL> resources(String name) {
        List<URL> found = new ArrayList<>(JdkClasses.resources(name));
        if (!isolated && api.containsKey(JarIndex.packageOf(name))) {
            FrameworkFiles.urlIn(platform.apiClassPath(), name).ifPresent(found::add);
        }
        if (ant != null && !isAboutItsJar(name)) {
            found.addAll(ant.findOwnResources(name));
        }
        return found;
    }

    /** Ant's manifests and licences. They come last, since code that asks for one means its own. */
    List<URL> lastResources(String name) {
        return ant != null && isAboutItsJar(name) ? ant.findOwnResources(name) : List.of();
    }

    private static boolean isAboutItsJar(String name) {
        return name.startsWith("META-INF/");
    }
}
