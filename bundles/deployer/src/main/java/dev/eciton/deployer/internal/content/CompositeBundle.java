package dev.eciton.deployer.internal.content;

import dev.eciton.deployer.internal.framework.Platform;
import dev.eciton.deployer.internal.store.Disk;
import dev.eciton.deployer.internal.store.Jar;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.osgi.framework.Constants;

/**
 * Writes a folder that is one bundle: a main jar's headers and entries, with that jar and its dependencies as the
 * {@code Bundle-ClassPath}. So the dependencies are private, need no headers, and find each other as on a class path.
 */
public final class CompositeBundle {
    private static final String JARS = "ECITON-INF";
    private static final String OSGI = "org.osgi.";
    private static final String SERVICE_LOADER = "osgi.serviceloader";

    /** The name under which Eclipse's bundles require Ant. */
    private static final String ANT_BUNDLE = "org.apache.ant";

    private final Content content;
    private final Path folder;
    private final Platform platform;
    private final Set<String> packages = new TreeSet<>();
    private final List<String> classPath = new ArrayList<>();
    private final List<String> components = new ArrayList<>();

    public CompositeBundle(Content content, Path folder, Platform platform) {
        this.content = content;
        this.folder = folder;
        this.platform = platform;
    }

    /** Fills the folder, and gives the jars as they lie in it. */
    public List<Jar> write() throws IOException {
        List<Jar> linked = new ArrayList<>();
        for (Jar jar : content.jars()) {
            linked.add(add(jar, JARS + "/" + linked.size() + "/"));
        }
        Files.createDirectories(folder.resolve("META-INF"));
        try (OutputStream out =
                new BufferedOutputStream(Files.newOutputStream(folder.resolve(JarFile.MANIFEST_NAME)))) {
            manifest().write(out);
        }
        return linked;
    }

    private Jar add(Jar jar, String place) throws IOException {
        boolean main = jar == content.main();
        if (!main && JarRoles.isForEciton(jar) && JarRoles.hasActivator(jar)) {
            throw new IOException(Disk.name(content.main().origin()) + " and " + Disk.name(jar.origin())
                    + " each have an activator, but a folder is one bundle; deploy them apart");
        }
        String name = Disk.name(jar.origin()).replaceAll("[^\\w.+-]|\\.(?=\\.)", "_");
        Jar linked = jar.linkedAt(Files.createDirectories(folder.resolve(place)).resolve(name));
        packages.addAll(jar.index().classPackages());
        String entries = main ? "" : place + "entries/";
        boolean nested = BundleClassPath.isNested(jar);
        if (main || nested || JarRoles.hasComponents(jar)) {
            unpack(jar, folder.resolve(entries), nested);
        }
        for (String entry : BundleClassPath.of(jar)) {
            classPath.add(entry.equals(BundleClassPath.ROOT) ? place + name : entries + entry);
        }
        if (JarRoles.hasComponents(jar)) {
            for (Clause description : Clause.of(jar, JarRoles.COMPONENTS)) {
                components.add(entries + description.name().replaceFirst("^/", ""));
            }
        }
        return linked;
    }

    private static void unpack(Jar jar, Path target, boolean withClasses) throws IOException {
        try (ZipFile zip = new ZipFile(jar.copy().toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName();
                Path file = target.resolve(name).normalize();
                if (!entry.isDirectory()
                        && (withClasses || !name.endsWith(".class"))
                        && !Signatures.isPartOfSignature(name)
                        && file.startsWith(target)
                        && !file.startsWith(target.resolve(JARS))) {
                    Files.createDirectories(Objects.requireNonNull(file.getParent()));
                    try (InputStream in = zip.getInputStream(entry)) {
                        Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
                    }
                }
            }
        }
    }

    private Manifest manifest() {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putAll(content.main().index().manifest().getMainAttributes());
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
        set(headers, Constants.BUNDLE_CLASSPATH, classPath);
        set(headers, JarRoles.COMPONENTS, components);
        set(headers, Constants.IMPORT_PACKAGE, imports());
        set(headers, Constants.REQUIRE_BUNDLE, requiredBundles());
        set(headers, Constants.REQUIRE_CAPABILITY, requirements());
        List<String> onDemand = new ArrayList<>(List.of(Platform.JDK_IMPORT, OSGI + "*"));
        content.main().index().header(Constants.DYNAMICIMPORT_PACKAGE).ifPresent(onDemand::add);
        set(headers, Constants.DYNAMICIMPORT_PACKAGE, onDemand);
        return manifest;
    }

    private static void set(Attributes headers, String name, List<String> clauses) {
        if (clauses.isEmpty()) {
            headers.remove(new Attributes.Name(name));
        } else {
            headers.putValue(name, String.join(",", clauses));
        }
    }

    /** What the jars hold is not imported, unless the bundle must share it with the engine and the framework. */
    private List<String> imports() {
        Set<String> shared = new TreeSet<>(platform.apiPackages().keySet());
        packages.stream()
                .filter(name ->
                        name.startsWith(OSGI) || platform.standardPackages().contains(name))
                .forEach(shared::add);
        Set<String> own = content.main().index().classPackages();
        // A plain library's imports also name the dependencies that its pom calls optional.
        boolean lenient = !JarRoles.isForEciton(content.main()) && !JarRoles.hasComponents(content.main());
        Map<String, String> imports = new LinkedHashMap<>();
        for (Clause clause : Clause.of(content.main(), Constants.IMPORT_PACKAGE)) {
            String name = clause.name();
            if (!packages.contains(name) || own.contains(name)) {
                imports.put(name, (lenient || own.contains(name) ? clause.optional() : clause).text());
            }
        }
        shared.forEach(name ->
                imports.putIfAbsent(name, new Clause(name, "").optional().text()));
        return List.copyOf(imports.values());
    }

    private List<String> requiredBundles() {
        Set<String> inside = namesIn(Constants.BUNDLE_SYMBOLICNAME);
        return Clause.of(content.main(), Constants.REQUIRE_BUNDLE).stream()
                .filter(clause ->
                        !inside.contains(clause.name()) && !clause.name().equals(ANT_BUNDLE))
                .map(Clause::text)
                .toList();
    }

    /** {@code ServiceLoader} needs no mediator within one class loader, and a dependency's capabilities are here. */
    private List<String> requirements() {
        Set<String> inside = namesIn(Constants.PROVIDE_CAPABILITY);
        return Clause.of(content.main(), Constants.REQUIRE_CAPABILITY).stream()
                .map(clause -> inside.contains(clause.name()) || clause.text().contains(SERVICE_LOADER)
                        ? clause.optional()
                        : clause)
                .map(Clause::text)
                .toList();
    }

    /** The names in a header of the dependencies. */
    private Set<String> namesIn(String header) {
        return content.jars().stream()
                .skip(1)
                .flatMap(jar -> Clause.of(jar, header).stream())
                .map(Clause::name)
                .collect(Collectors.toSet());
    }
}
