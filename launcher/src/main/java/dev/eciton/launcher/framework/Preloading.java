package dev.eciton.launcher.framework;

import dev.eciton.launcher.host.Folders;
import dev.eciton.launcher.host.Host;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.osgi.framework.Bundle;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.hooks.weaving.WovenClass;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Loads the bundles' classes on another processor, before a build asks for them and in the order in which the build
 * that trained the archive did. It initializes none of them.
 */
public final class Preloading extends Thread {
    private final File order;
    private List<Bundle> bundles = List.of();
    private volatile boolean cancelled;

    /** Notes each class that a bundle loads, as a line with the bundle's name and its own. */
    public static final class Order implements WeavingHook {
        private final Queue<String> lines = new ConcurrentLinkedQueue<>();

        @Override
        public void weave(WovenClass loaded) {
            lines.add(loaded.getBundleWiring().getRevision().getSymbolicName() + " " + loaded.getClassName());
        }

        /** Saves the classes so far. */
        public void save(File file) throws IOException {
            Files.write(file.toPath(), lines);
        }
    }

    Preloading(Host host) {
        super("eciton-preloading");
        setDaemon(true);
        this.order = file(host);
    }

    static boolean isPossible(Host host) {
        return Runtime.getRuntime().availableProcessors() > 1
                && host.archive() != null
                && file(host).exists();
    }

    /** Where the order is kept: beside the archive. */
    public static File file(Host host) {
        return new File(host.archive() + ".order");
    }

    /** Starts on the classes of some resolved bundles, unless it has started before. */
    void begin(List<Bundle> resolved) {
        if (getState() == State.NEW) {
            bundles = resolved;
            start();
        }
    }

    void cancel() {
        cancelled = true;
    }

    @Override
    public void run() {
        Map<String, ClassLoader> loaders = new HashMap<>();
        try {
            for (Bundle bundle : bundles) {
                BundleWiring wiring = bundle.adapt(BundleWiring.class);
                if (wiring != null && wiring.getClassLoader() != null) {
                    loaders.put(bundle.getSymbolicName(), wiring.getClassLoader());
                }
            }
            for (String line : Folders.read(order).split("\n", -1)) {
                int space = line.indexOf(' ');
                ClassLoader loader = space < 0 || cancelled ? null : loaders.get(line.substring(0, space));
                if (loader != null) {
                    // Asking for members links the class.
                    var unused = loader.loadClass(line.substring(space + 1)).getConstructors();
                }
            }
        } catch (ClassNotFoundException | LinkageError | RuntimeException e) {
            // The list is outdated, or the framework has stopped. Whoever needs a class loads it.
        }
    }
}
