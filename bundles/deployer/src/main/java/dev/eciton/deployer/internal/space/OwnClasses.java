package dev.eciton.deployer.internal.space;

import dev.eciton.deployer.internal.rewrite.Rewriter;
import dev.eciton.deployer.internal.store.Disk;
import dev.eciton.deployer.spi.BundleLoader;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.security.AllPermission;
import java.security.CodeSource;
import java.security.Permissions;
import java.security.ProtectionDomain;
import java.security.cert.Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.Attributes;
import org.jspecify.annotations.Nullable;

/** The jars and folders of one generated bundle, and the classes that it defines from them. Thread-safe. */
final class OwnClasses {
    private static final List<Attributes.Name> PACKAGE_HEADERS = List.of(
            Attributes.Name.SPECIFICATION_TITLE,
            Attributes.Name.SPECIFICATION_VERSION,
            Attributes.Name.SPECIFICATION_VENDOR,
            Attributes.Name.IMPLEMENTATION_TITLE,
            Attributes.Name.IMPLEMENTATION_VERSION,
            Attributes.Name.IMPLEMENTATION_VENDOR);

    private final List<Source> sources;
    private final Map<Path, ProtectionDomain> domains = new ConcurrentHashMap<>();
    private final Set<String> packages = ConcurrentHashMap.newKeySet();
    private final Set<String> lookups = ConcurrentHashMap.newKeySet();

    /** Takes a thread-safe list, which may grow. */
    OwnClasses(List<Source> sources) {
        this.sources = sources;
    }

    List<Source> sources() {
        return sources;
    }

    /** The names of all resources and class files that were looked for. */
    Set<String> lookups() {
        return Set.copyOf(lookups);
    }

    @Nullable
    Class<?> find(String name, BundleLoader loader) throws ClassNotFoundException {
        if (sources.isEmpty() || name.indexOf('/') >= 0) {
            return null;
        }
        String resource = name.replace('.', '/') + ".class";
        lookups.add(resource);
        synchronized (loader.lockFor(name)) {
            Class<?> loaded = loader.loaded(name);
            if (loaded != null) {
                return loaded;
            }
            for (Source source : sources) {
                try {
                    byte[] classFile = source.read(resource);
                    if (classFile != null) {
                        return define(name, classFile, source, loader);
                    }
                } catch (IOException e) {
                    throw new ClassNotFoundException(
                            name + " cannot be read from " + source.origin() + ": " + Disk.describe(e), e);
                }
            }
            return null;
        }
    }

    private Class<?> define(String name, byte[] classFile, Source source, BundleLoader loader) throws IOException {
        String packageName = name.substring(0, Math.max(name.lastIndexOf('.'), 0));
        synchronized (packages) {
            if (!packageName.isEmpty() && packages.add(packageName)) {
                try {
                    loader.describePackage(
                            packageName,
                            PACKAGE_HEADERS.stream()
                                    .map(header -> source.packageAttribute(packageName, header))
                                    .toArray(String[]::new));
                } catch (IllegalArgumentException e) {
                    // The bundle's code has defined a class of the package by itself.
                }
            }
        }
        byte[] rewritten = Rewriter.CLASS_PATH_CODE.rewrite(classFile);
        return loader.define(name, rewritten == null ? classFile : rewritten, domainOf(source.onDisk()));
    }

    /** The domain names no loader. Threads keep the domains of the code that started them, and may outlive the build. */
    private ProtectionDomain domainOf(Path entry) throws IOException {
        ProtectionDomain domain = domains.get(entry);
        if (domain == null) {
            Permissions all = new Permissions();
            all.add(new AllPermission());
            domain = new ProtectionDomain(new CodeSource(entry.toFile().toURI().toURL(), (Certificate[]) null), all);
            domains.put(entry, domain);
        }
        return domain;
    }

    /**
     * The resources of a name, or only the first.
     *
     * @param reopened whether the caller may open a URL again from its text
     */
    List<URL> resources(String name, boolean all, boolean reopened) {
        lookups.add(name);
        List<URL> found = new ArrayList<>();
        for (Source source : sources) {
            Optional<URL> url = source.find(name, reopened);
            url.ifPresent(found::add);
            if (url.isPresent() && !all) {
                break;
            }
        }
        return found;
    }
}
