package dev.eciton.deployer.internal.framework;

import dev.eciton.api.BuildException;
import dev.eciton.api.Task;
import dev.eciton.api.library.Bridge;
import dev.eciton.deployer.internal.store.Disk;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;

/** What the framework offers every library: the JDK, Eciton's API and the bridge. Thread-safe. */
public final class Platform {
    /** The start of the names of Ant's packages. */
    public static final String ANT = "org.apache.tools.";

    /** A clause that lets a bundle reach the JDK's packages, and no bundle's copy of them. */
    public static final String JDK_IMPORT =
            "javax.*;org.w3c.*;org.xml.*;org.ietf.*;com.sun.*;sun.*;jdk.*;netscape.*;bundle-symbolic-name=system.bundle";

    /** The symbolic name of the bridge. */
    public static final String BRIDGE = "dev.eciton.ant.bridge";

    private static final String API = "dev.eciton.api";
    private static final String TYPES = "dev.eciton.types";

    private final BundleContext context;
    private final Installer installer;
    private @Nullable Set<String> standardPackages;

    public Platform(BundleContext context, Installer installer) {
        this.context = context;
        this.installer = installer;
    }

    /** The bridge's bundle, if it is installed. */
    public Optional<Bundle> bridge() {
        Bundle best = null;
        for (Bundle bundle : context.getBundles()) {
            if (BRIDGE.equals(bundle.getSymbolicName())
                    && !installer.manages(bundle)
                    && (best == null || bundle.getVersion().compareTo(best.getVersion()) > 0)) {
                best = bundle;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The jars of Ant's own classes, if a bridge is in service. */
    public List<Path> bridgeClassPath() {
        ServiceReference<Bridge> reference = context.getServiceReference(Bridge.class);
        Bridge bridge = reference == null ? null : context.getService(reference);
        if (bridge == null) {
            return List.of();
        }
        try {
            return bridge.classPath();
        } finally {
            context.ungetService(reference);
        }
    }

    /** The packages of Eciton's API, each with the bundle that exports it. */
    public Map<String, Bundle> apiPackages() {
        Map<String, Bundle> packages = new TreeMap<>();
        for (Bundle bundle : apiBundles()) {
            for (String name : exports(bundle)) {
                if (isWithin(name, API) || isWithin(name, TYPES)) {
                    packages.putIfAbsent(name, bundle);
                }
            }
        }
        return packages;
    }

    private static boolean isWithin(String name, String root) {
        return name.equals(root) || name.startsWith(root + ".");
    }

    private Set<Bundle> apiBundles() {
        Set<Bundle> bundles = new LinkedHashSet<>();
        bundles.add(apiBundle());
        typesBundle().ifPresent(bundles::add);
        return bundles;
    }

    /** In an embedding program, the API may come from the class path, through the system bundle. */
    private Bundle apiBundle() {
        Bundle bundle = FrameworkUtil.getBundle(Task.class);
        return bundle != null ? bundle : context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION);
    }

    private Optional<Bundle> typesBundle() {
        Bundle system = context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION);
        if (apiBundle().equals(system) && exports(system).contains(TYPES)) {
            return Optional.of(system);
        }
        for (Bundle bundle : context.getBundles()) {
            if (TYPES.equals(bundle.getSymbolicName()) && !installer.manages(bundle)) {
                return Optional.of(bundle);
            }
        }
        return Optional.empty();
    }

    /** The packages that a bundle declares as exported. */
    public static Set<String> exports(Bundle bundle) {
        Set<String> names = new HashSet<>();
        BundleRevision revision = bundle.adapt(BundleRevision.class);
        if (revision != null) {
            for (BundleCapability export : revision.getDeclaredCapabilities(BundleRevision.PACKAGE_NAMESPACE)) {
                names.add(String.valueOf(export.getAttributes().get(BundleRevision.PACKAGE_NAMESPACE)));
            }
        }
        return names;
    }

    /** The packages of Java SE's modules outside {@code java.*}. As on a class path, no jar's copy replaces them. */
    public synchronized Set<String> standardPackages() {
        if (standardPackages == null) {
            Set<String> names = new HashSet<>();
            for (Module module : ModuleLayer.boot().modules()) {
                if (module.getName().startsWith("java.")) {
                    for (ModuleDescriptor.Exports export :
                            module.getDescriptor().exports()) {
                        if (!export.isQualified() && !export.source().startsWith("java.")) {
                            names.add(export.source());
                        }
                    }
                }
            }
            standardPackages = names;
        }
        return standardPackages;
    }

    /** The jars or folders on disk that hold Eciton's API. */
    public List<Path> apiClassPath() {
        Set<Path> files = new LinkedHashSet<>();
        files.add(fileOf(apiBundle(), Task.class.getName()));
        typesBundle().ifPresent(types -> files.add(fileOf(types, TYPES + ".Path")));
        return List.copyOf(files);
    }

    private Path fileOf(Bundle bundle, String className) {
        try {
            String location = bundle.getLocation();
            if (bundle.getBundleId() == 0) {
                CodeSource source =
                        bundle.loadClass(className).getProtectionDomain().getCodeSource();
                location = source == null ? location : source.getLocation().toString();
            }
            Optional<Path> file = localFile(location);
            return file.isPresent() ? file.get() : unpack(bundle);
        } catch (IOException | ClassNotFoundException e) {
            throw new BuildException(
                    "Cannot put the classes of bundle " + bundle.getSymbolicName() + " on disk: " + e, e);
        }
    }

    private static Optional<Path> localFile(String location) {
        String url = location.startsWith("reference:") ? location.substring("reference:".length()) : location;
        try {
            return url.startsWith("file:")
                    ? Optional.of(Path.of(URI.create(url))).filter(Files::exists)
                    : Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Makes a jar of a bundle that came from a stream or a repository. */
    private synchronized Path unpack(Bundle bundle) throws IOException {
        Path folder = Files.createDirectories(
                installer.data("api").resolve(bundle.getBundleId() + "-" + bundle.getLastModified()));
        Path jar = folder.resolve(bundle.getSymbolicName() + ".jar");
        if (!Files.isRegularFile(jar)) {
            Path part = Disk.scratch(folder);
            try (JarOutputStream out = new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(part)))) {
                Enumeration<URL> entries = bundle.findEntries("/", "*", true);
                while (entries != null && entries.hasMoreElements()) {
                    URL entry = entries.nextElement();
                    if (!entry.getPath().endsWith("/")) {
                        out.putNextEntry(new ZipEntry(entry.getPath().substring(1)));
                        try (InputStream in = entry.openStream()) {
                            in.transferTo(out);
                        }
                    }
                }
            }
            Disk.replace(part, jar);
        }
        return jar;
    }
}
