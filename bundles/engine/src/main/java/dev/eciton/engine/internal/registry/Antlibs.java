package dev.eciton.engine.internal.registry;

import dev.eciton.api.ClassSpace;
import dev.eciton.api.deploy.DeployedLibrary;
import dev.eciton.api.deploy.Lease;
import dev.eciton.api.library.Bridge;
import dev.eciton.engine.internal.classes.LoaderClassSpace;
import dev.eciton.engine.internal.common.Name;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** Finds the {@code antlib.xml} files in a build's view: on {@code -lib}, deployed, in other bundles, in a bridge. */
public final class Antlibs {
    public static final String FILE = "antlib.xml";

    private final BundleContext context;
    private final Lease lease;
    private final List<Path> lib;
    private final List<Bridge> bridges;
    private final Predicate<Bundle> isOwn;
    private final Map<String, List<Antlib>> found = new ConcurrentHashMap<>();

    /** One library's file for a namespace. */
    public record Antlib(String library, Version version, String namespace, URL url, ClassSpace classes) {
        public String label() {
            return version.equals(Version.emptyVersion) ? library : library + " " + version;
        }
    }

    Antlibs(BundleContext context, Lease lease, List<Path> lib, List<Bridge> bridges, Predicate<Bundle> isOwn) {
        this.context = context;
        this.lease = lease;
        this.lib = lib;
        this.bridges = bridges;
        this.isOwn = isOwn;
    }

    /** The deployed libraries that are in service, the highest version first. */
    List<DeployedLibrary> deployed() {
        List<DeployedLibrary> active = new ArrayList<>();
        for (DeployedLibrary library : lease.libraries()) {
            if (library.bundleId().isPresent()) {
                active.add(library);
            }
        }
        if (active.size() > 1) {
            active.sort(Comparator.comparing(Antlibs::versionOf).reversed());
        }
        return active;
    }

    private static Version versionOf(DeployedLibrary library) {
        try {
            return Version.parseVersion(library.version());
        } catch (IllegalArgumentException notOsgi) {
            return Version.emptyVersion;
        }
    }

    /** The namespaces that deployed libraries serve. */
    public Set<String> deployedNamespaces() {
        Set<String> namespaces = new TreeSet<>();
        for (DeployedLibrary library : deployed()) {
            for (String file : library.antlibs()) {
                namespaces.add(namespaceOf(file));
            }
        }
        return namespaces;
    }

    private static String namespaceOf(String file) {
        return file.equals(FILE)
                ? ""
                : Name.ANTLIB
                        + file.substring(0, file.length() - FILE.length() - 1).replace('/', '.');
    }

    boolean isDeployed(Bundle bundle) {
        return lease.libraries().stream().anyMatch(library -> library.bundleId().orElse(-1) == bundle.getBundleId());
    }

    /** The files of one library of the lease. */
    public List<Antlib> of(DeployedLibrary library) {
        List<Antlib> antlibs = new ArrayList<>();
        for (String file : library.antlibs()) {
            add(antlibs, library.name(), versionOf(library), namespaceOf(file), file, lease.classSpace(library));
        }
        return antlibs;
    }

    private static boolean holds(Bundle bundle, String file) {
        return bundle.getHeaders("").get(Constants.BUNDLE_CLASSPATH) == null
                ? bundle.getEntry(file) != null
                : bundle.getResource(file) != null;
    }

    /** The files that serve a namespace, the best first. Only a deployed library can serve the stock one. */
    public List<Antlib> serving(String namespace) {
        List<Antlib> known = found.get(namespace);
        if (known == null) {
            known = namespace.isEmpty() || namespace.startsWith(Name.ANTLIB) ? search(namespace) : List.of();
            found.put(namespace, known);
        }
        return known;
    }

    /** The bridge can add to an empty {@code -lib}. */
    private boolean hasLib() {
        return !lib.isEmpty()
                || (!bridges.isEmpty() && !lease.classSpace(lib).getSources().isEmpty());
    }

    private List<Antlib> search(String namespace) {
        String file = namespace.isEmpty() ? FILE : Name.antlibResource(namespace);
        List<Antlib> antlibs = new ArrayList<>();
        if (!namespace.isEmpty() && hasLib()) {
            add(antlibs, "-lib", Version.emptyVersion, namespace, file, lease.classSpace(lib));
        }
        Set<Long> deployedIds = new HashSet<>();
        for (DeployedLibrary library : deployed()) {
            deployedIds.add(library.bundleId().getAsLong());
            if (library.antlibs().contains(file) || !file.endsWith(FILE)) {
                add(antlibs, library.name(), versionOf(library), namespace, file, lease.classSpace(library));
            }
        }
        if (namespace.isEmpty()) {
            return antlibs;
        }
        List<Bundle> others = new ArrayList<>();
        for (Bundle bundle : context.getBundles()) {
            if (StoppedBundles.isRunning(bundle)
                    && bundle.getBundleId() != 0
                    && !deployedIds.contains(bundle.getBundleId())
                    && lease.sees(bundle.getBundleId())
                    && holds(bundle, file)
                    && !isOwn.test(bundle)) {
                others.add(bundle);
            }
        }
        others.sort((a, b) -> b.getVersion().compareTo(a.getVersion()));
        for (Bundle bundle : others) {
            add(
                    antlibs,
                    String.valueOf(bundle.getSymbolicName()),
                    bundle.getVersion(),
                    namespace,
                    file,
                    LoaderClassSpace.of(bundle));
        }
        if (antlibs.isEmpty()) {
            bridges.forEach(bridge -> add(
                    antlibs,
                    "Apache Ant",
                    Version.emptyVersion,
                    namespace,
                    file,
                    new LoaderClassSpace(bridge::classLoader)));
        }
        return antlibs;
    }

    private static void add(
            List<Antlib> antlibs, String library, Version version, String namespace, String file, ClassSpace classes) {
        List<URL> urls = classes.getResources(file);
        if (!urls.isEmpty()) {
            antlibs.add(new Antlib(library, version, namespace, urls.get(0), classes));
        }
    }
}
