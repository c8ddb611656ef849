package dev.eciton.deployer.internal.weaving;

import dev.eciton.deployer.internal.framework.Platform;
import dev.eciton.deployer.internal.space.BundleSpace;
import dev.eciton.deployer.internal.space.Generator;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipFile;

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
        return ownerOf(url).map(bundle -> bundle.own(nameOf(url), true)).orElse(List.of());
    }

    /** The jar or folder that holds a resource of a generated bundle, or of Ant. */
    public Optional<Path> sourceOf(URL url) {
        String name = nameOf(url);
        Optional<BundleSpace> owner = ownerOf(url);
        return owner.isPresent() ? owner.get().sourceOf(name) : antSourceOf(name);
    }

    private Optional<Path> antSourceOf(String name) {
        if (name.startsWith(Platform.ANT.replace('.', '/'))) {
            for (Path jar : platform.bridgeClassPath()) {
                try (ZipFile zip = new ZipFile(jar.toFile())) {
                    if (zip.getEntry(name) != null) {
                        return Optional.of(jar);
                    }
                } catch (IOException e) {
                    // It is a folder, or gone: the next may have the resource.
                }
            }
        }
        return Optional.empty();
    }

    /** The generated bundle that defined a package. */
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
