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
import java.util.stream.Collectors;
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
            return Class.forName(name, false, getClassLoader());
        } catch (ClassNotFoundException e) {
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

    @Override
    public List<Path> getSources() {
        return origins;
    }

    @Override
    public void close() {
        // Whoever made the bundle removes it.
    }
}
