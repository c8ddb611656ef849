package dev.eciton.deployer.internal.space;

import dev.eciton.deployer.spi.AntLoaders;
import dev.eciton.deployer.spi.BundleClasses;
import dev.eciton.deployer.spi.BundleLoader;
import dev.eciton.deployer.spi.JdkClasses;
import java.net.URL;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/**
 * The order in which a generated bundle searches, which is Ant's: the {@linkplain CommonClasses common classes}, then
 * {@code -lib}, then its own class path. Thread-safe.
 */
final class ClassSearch implements BundleClasses {
    private final Owner owner;
    private final CommonClasses common;
    private final @Nullable ClassSearch parent;
    private final OwnClasses own;
    private final ClassLoader loader;
    private final Blueprint.Role role;
    private volatile List<ClassSearch> order;
    private volatile boolean usesApi;

    /** The bundle whose search it is. */
    interface Owner {
        Bundle bundle();

        void append(Path entry);

        /** Takes in the entries that did not exist and now do, and says whether there were any. */
        boolean takeLateEntries();
    }

    ClassSearch(Owner owner, Blueprint.Role role, CommonClasses common, @Nullable ClassSearch parent) {
        this(owner, role, common, parent, new CopyOnWriteArrayList<>());
    }

    private ClassSearch(
            Owner owner,
            Blueprint.Role role,
            CommonClasses common,
            @Nullable ClassSearch parent,
            List<Source> sources) {
        this.own = new OwnClasses(sources);
        this.owner = owner;
        this.common = common;
        this.parent = parent;
        this.role = role;
        this.order = orderFor(role == Blueprint.Role.OWN_FIRST);
        ClassLoader above = parent == null ? common.loader() : parent.loader;
        AntLoaders ant = common.antLoaders();
        this.loader = ant == null || role == Blueprint.Role.PARENT
                ? new UrlBundleLoader(this, above, common.antJars())
                : ant.newLoader(this, above);
    }

    private List<ClassSearch> orderFor(boolean ownFirst) {
        return parent == null ? List.of(this) : ownFirst ? List.of(this, parent) : List.of(parent, this);
    }

    /** A search of the same jars and folders, with a loader that has defined nothing yet. */
    ClassSearch again() {
        return new ClassSearch(owner, role, common, parent, own.sources());
    }

    /** Whether its loader has been asked for a class of Eciton's API. */
    boolean usesApi() {
        return usesApi;
    }

    CommonClasses common() {
        return common;
    }

    OwnClasses own() {
        return own;
    }

    ClassLoader loader() {
        return loader;
    }

    /** The jars and folders that are searched. */
    List<Source> sources() {
        return order.stream().flatMap(part -> part.own.sources().stream()).toList();
    }

    /** Whether the order is still the one that it was made with. */
    boolean hasFirstOrder() {
        return order.equals(orderFor(role == Blueprint.Role.OWN_FIRST));
    }

    @Override
    public Bundle getBundle() {
        return owner.bundle();
    }

    @Override
    public Class<?> loadClass(String name) throws ClassNotFoundException {
        Class<?> found = ((BundleLoader) loader).loaded(name);
        if (found == null) {
            found = common.find(name);
            if (found != null && common.isApi(found)) {
                usesApi = true;
            }
        }
        if (found != null) {
            return found;
        }
        do {
            for (ClassSearch part : order) {
                found = part.own.find(name, (BundleLoader) part.loader);
                if (found != null) {
                    return found;
                }
            }
        } while (owner.takeLateEntries());
        try {
            return JdkClasses.loader().loadClass(name);
        } catch (ClassNotFoundException e) {
            throw new ClassNotFoundException(name);
        }
    }

    @Override
    public Class<?> loadOwnClass(String name) throws ClassNotFoundException {
        Class<?> found = own.find(name, (BundleLoader) loader);
        if (found == null) {
            throw new ClassNotFoundException(name);
        }
        return found;
    }

    @Override
    public @Nullable URL resource(String name) {
        List<URL> found = search(name, false, true);
        return found.isEmpty() ? null : found.get(0);
    }

    @Override
    public List<URL> resources(String name) {
        return search(name, true, true);
    }

    /**
     * The resources of a name: all, or at least the first.
     *
     * @param reopened whether the caller may open a URL again from its text
     */
    List<URL> search(String name, boolean all, boolean reopened) {
        owner.takeLateEntries();
        Map<String, URL> found = new LinkedHashMap<>();
        if (parent != null && order.get(0) == this) {
            // Reversing puts a class path's resources before Ant's too. Only its copies of Ant's classes stay unused.
            add(own.resources(name, all, reopened), found);
        }
        add(common.resources(name), found);
        for (ClassSearch part : order) {
            if (all || found.isEmpty()) {
                add(part.own.resources(name, all, reopened), found);
            }
        }
        if (all || found.isEmpty()) {
            add(common.lastResources(name), found);
        }
        return List.copyOf(found.values());
    }

    private static void add(List<URL> urls, Map<String, URL> found) {
        urls.forEach(url -> found.putIfAbsent(url.toString(), url));
    }

    @Override
    public List<URL> ownResources(String name) {
        return own.resources(name, true, true);
    }

    @Override
    public List<Path> classPath() {
        return own.sources().stream().map(Source::onDisk).toList();
    }

    @Override
    public List<Path> searchPath() {
        return sources().stream().map(Source::onDisk).distinct().toList();
    }

    @Override
    public void append(Path entry) {
        owner.append(entry);
    }

    @Override
    public void setOwnFirst(boolean ownFirst) {
        order = orderFor(ownFirst);
    }
}
