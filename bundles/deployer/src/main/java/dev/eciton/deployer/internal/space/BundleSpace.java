package dev.eciton.deployer.internal.space;

import dev.eciton.api.ClassSpace;
import dev.eciton.deployer.internal.store.Jar;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

/** The classes of one resolved bundle. Thread-safe. */
public class BundleSpace implements ClassSpace {
    private final Bundle bundle;
    private final List<Path> origins;
    private final List<Source> sources;
    private final List<String> passedOver;
    private final ClassLoader loader;
    private final String host;

    /** For a jar that is a bundle as it is. */
    public BundleSpace(Bundle bundle, Jar jar) {
        this(bundle, List.of(new JarSource(jar)), List.of());
    }

    BundleSpace(Bundle bundle, List<Source> sources, List<String> passedOver) {
        this.bundle = bundle;
        this.sources = sources;
        this.origins = sources.stream().map(Source::origin).distinct().toList();
        this.passedOver = passedOver;
        this.loader = bundle.adapt(BundleWiring.class).getClassLoader();
        this.host = bundle.getEntry("/").getHost();
    }

    public Bundle bundle() {
        return bundle;
    }

    @Override
    public ClassLoader getClassLoader() {
        return loader;
    }

    @Override
    public Class<?> loadClass(String name) throws ClassNotFoundException {
        if (bundle.getState() == Bundle.UNINSTALLED) {
            throw new ClassNotFoundException(name + " cannot be loaded, because bundle " + bundle.getSymbolicName()
                    + " of " + origins + " was uninstalled");
        }
        try {
            return Class.forName(name, false, loader);
        } catch (ClassNotFoundException e) {
            Class<?> hidden = jdkClass(name);
            if (hidden != null) {
                return hidden;
            }
            StringBuilder message = new StringBuilder(name).append(" was not found in ");
            message.append(
                    origins.isEmpty()
                            ? "an empty class path"
                            : origins.stream().map(Path::toString).collect(Collectors.joining(", ")));
            if (!passedOver.isEmpty()) {
                message.append("; passed over: ").append(String.join(", ", passedOver));
            }
            throw new ClassNotFoundException(message.toString(), e);
        }
    }

    /** A class of the JDK, also in a package that the system bundle does not export. */
    private static @Nullable Class<?> jdkClass(String name) {
        String packageName = name.substring(0, Math.max(name.lastIndexOf('.'), 0));
        for (Module module : ModuleLayer.boot().modules()) {
            if ((module.getName().startsWith("java.") || module.getName().startsWith("jdk."))
                    && module.getPackages().contains(packageName)) {
                return Class.forName(module, name);
            }
        }
        return null;
    }

    /** The bundle's own resources come first; then those of the API, the bridge and the JDK. */
    @Override
    public List<URL> getResources(String name) {
        String relative = name.startsWith("/") ? name.substring(1) : name;
        List<URL> found = own(relative, false);
        boolean onDisk = !found.isEmpty();
        try {
            for (URL url : Collections.list(loader.getResources(relative))) {
                if (!repeats(url, onDisk)) {
                    found.add(url);
                }
            }
        } catch (IOException | IllegalStateException e) {
            // The framework has let go of the bundle; what is on disk is all there is.
        }
        return found;
    }

    /** Whether a URL from the class loader stands for a resource that has been looked for on disk. */
    boolean repeats(URL url, boolean foundOnDisk) {
        return foundOnDisk && owns(url);
    }

    /** Whether this is the framework's URL for something in this bundle. */
    public boolean owns(URL url) {
        return host.equals(url.getHost());
    }

    /**
     * The resources of a name in the bundle's jars and folders.
     *
     * @param reopened whether the caller may open a URL again from its text
     */
    public List<URL> own(String name, boolean reopened) {
        Map<String, URL> found = new LinkedHashMap<>();
        for (Source source : sources) {
            source.find(name, reopened).ifPresent(url -> found.putIfAbsent(url.toString(), url));
        }
        return new ArrayList<>(found.values());
    }

    /** The first jar or folder that has a resource, for code that opens it by name. */
    public Optional<Path> sourceOf(String resource) {
        return first(sources, resource).map(Source::onDisk);
    }

    static Optional<Source> first(List<Source> sources, String resource) {
        return sources.stream()
                .filter(source -> source.find(resource, true).isPresent())
                .findFirst();
    }

    /** Whether the bundle's class loader defined a package. */
    public boolean defines(Package defined) {
        return loader.getDefinedPackage(defined.getName()) == defined;
    }

    /** A package's attribute in the manifest of the first jar that has classes of the package. */
    public @Nullable String packageAttribute(String packageName, String header) {
        for (Source source : sources) {
            if (source.index().classPackages().contains(packageName)) {
                Manifest manifest = source.index().manifest();
                Attributes section = manifest.getAttributes(packageName.replace('.', '/') + "/");
                String value = section == null ? null : section.getValue(header);
                return value != null ? value : manifest.getMainAttributes().getValue(header);
            }
        }
        return null;
    }

    @Override
    public List<Path> getSources() {
        return origins;
    }

    @Override
    public void close() {
        // Whoever made the bundle removes it.
    }
}
