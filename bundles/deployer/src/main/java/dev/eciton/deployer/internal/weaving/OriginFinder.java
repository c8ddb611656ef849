package dev.eciton.deployer.internal.weaving;

import dev.eciton.deployer.internal.framework.Platform;
import dev.eciton.deployer.internal.space.BundleSpace;
import dev.eciton.deployer.internal.space.FrameworkFiles;
import dev.eciton.deployer.internal.space.Generator;
import dev.eciton.deployer.internal.store.JarIndex;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Finds the jars and folders behind the framework's own URLs. Thread-safe. */
public final class OriginFinder {
    private final Generator generator;
    private final Platform platform;

    public OriginFinder(Generator generator, Platform platform) {
        this.generator = generator;
        this.platform = platform;
    }

    /** The {@code file:} or {@code jar:} URLs of all resources in a URL's bundle that have its name. */
    public List<URL> onDisk(URL url) {
        String name = nameOf(url);
        return ownerOf(url)
                .map(bundle -> bundle.own(name, true))
                .orElseGet(() ->
                        FrameworkFiles.urlIn(commonJars(name), name).stream().toList());
    }

    /** The jar that holds a resource of an adopted bundle, of the API or of Ant. */
    public Optional<Path> sourceOf(URL url) {
        String name = nameOf(url);
        Optional<BundleSpace> owner = ownerOf(url);
        return owner.isPresent() ? owner.get().sourceOf(name) : FrameworkFiles.holder(commonJars(name), name);
    }

    private List<Path> commonJars(String name) {
        if (name.startsWith(Platform.ANT.replace('.', '/'))) {
            return platform.bridgeClassPath();
        }
        return platform.apiPackages().containsKey(JarIndex.packageOf(name)) ? platform.apiClassPath() : List.of();
    }

    /** The adopted bundle that defined a package. */
    public Optional<BundleSpace> definerOf(Package defined) {
        return generator.all().stream()
                .filter(bundle -> bundle.defines(defined))
                .findFirst();
    }

    private Optional<BundleSpace> ownerOf(URL url) {
        return generator.all().stream().filter(bundle -> bundle.owns(url)).findFirst();
    }

    private static String nameOf(URL url) {
        String name = url.getRef() == null ? url.getFile() : url.getFile() + "#" + url.getRef();
        return name.startsWith("/") ? name.substring(1) : name;
    }
}
