package dev.eciton.deployer.internal.space;

import dev.eciton.deployer.internal.framework.Platform;
import dev.eciton.deployer.internal.store.Disk;
import dev.eciton.deployer.internal.weaving.Rewriter;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;

/**
 * Writes a generated bundle's manifest, which sets the order of search. A framework asks an imported package's
 * exporter and nobody else; then a required bundle, the bundle's own class path, and its dynamic imports, in turn.
 *
 * <ol>
 *   <li>Eciton's API is imported, and so is a package of Java SE that a jar has a copy of.
 *   <li>The bridge is required, so a class of Ant's that it lacks is still found on the class path.
 *   <li>A package that only {@code -lib} has is imported from it. The {@code -lib} entries also end the bundle's own
 *       class path, for resources, the unnamed package, and packages that both have.
 *   <li>The rest of the JDK is imported on demand.
 * </ol>
 */
final class Headers {
    /** The attribute without which nobody is wired to a {@code -lib} bundle's packages. */
    private static final String OWNER = "eciton.lib";

    private static final List<String> PACKAGE_HEADERS = List.of(
            "Specification-Title",
            "Specification-Version",
            "Specification-Vendor",
            "Implementation-Title",
            "Implementation-Version",
            "Implementation-Vendor");

    private final Blueprint blueprint;
    private final Path folder;
    private final List<Source> own;
    private final List<Source> all;
    private final Platform platform;
    private final Map<String, Bundle> api;
    private final Set<String> exports = new TreeSet<>();

    Headers(Blueprint blueprint, Path folder, List<Source> own, List<Source> all, Platform platform) {
        this.blueprint = blueprint;
        this.folder = folder;
        this.own = own;
        this.all = all;
        this.platform = platform;
        this.api = platform.apiPackages();
        if (blueprint.role() == Blueprint.Role.PARENT) {
            own.forEach(source -> exports.addAll(source.index().classPackages()));
            exports.removeIf(name -> !isShareable(name));
            exports.removeAll(blueprint.bridge() == null ? Set.of() : Platform.exports(blueprint.bridge()));
        }
    }

    /** The packages that the bundle lends to those that have it as their parent. */
    Set<String> exports() {
        return exports;
    }

    private boolean isShareable(String name) {
        if (name.startsWith("java.")
                || name.equals("java")
                || name.equals(Rewriter.RUNTIME_PACKAGE)
                || api.containsKey(name)
                || platform.standardPackages().contains(name)) {
            return false;
        }
        for (String part : name.split("\\.", -1)) {
            if (part.isEmpty() || !part.chars().allMatch(Character::isJavaIdentifierPart)) {
                return false;
            }
        }
        return true;
    }

    Manifest manifest() {
        Manifest manifest = new Manifest();
        Attributes main = manifest.getMainAttributes();
        main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        main.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
        main.putValue(
                Constants.BUNDLE_SYMBOLICNAME,
                blueprint.name() != null ? blueprint.name() : "dev.eciton.classpath." + Disk.name(folder));
        main.putValue(Constants.BUNDLE_VERSION, blueprint.version().toString());
        main.putValue(Constants.BUNDLE_NAME, title());
        if (!all.isEmpty()) {
            main.putValue(
                    Constants.BUNDLE_CLASSPATH,
                    all.stream()
                            .flatMap(source -> source.copies().stream())
                            .map(this::entry)
                            .collect(Collectors.joining(",")));
        }
        main.putValue(Constants.IMPORT_PACKAGE, String.join(",", imports()));
        main.putValue(Constants.DYNAMICIMPORT_PACKAGE, Platform.JDK_IMPORT);
        if (blueprint.bridge() != null) {
            main.putValue(
                    Constants.REQUIRE_BUNDLE,
                    blueprint.bridge().getSymbolicName() + ";resolution:=optional;" + exactly(blueprint.bridge()));
        }
        if (!exports.isEmpty()) {
            main.putValue(
                    Constants.EXPORT_PACKAGE, String.join(";", exports) + ";" + owner(folder) + ";mandatory:=" + OWNER);
        }
        if (!own.isEmpty()) {
            for (String header : PACKAGE_HEADERS) {
                own.get(0).index().header(header).ifPresent(value -> main.putValue(header, value));
            }
        }
        return manifest;
    }

    private String title() {
        String first = own.isEmpty()
                ? "Empty class path"
                : Disk.name(own.get(0).origin()).replaceAll("\\p{Cntrl}", " ");
        return own.size() > 1 ? first + " and " + (own.size() - 1) + " more" : first;
    }

    private String entry(Path copy) {
        return folder.relativize(copy).toString().replace(File.separatorChar, '/');
    }

    private List<String> imports() {
        List<String> clauses = new ArrayList<>(List.of(Rewriter.RUNTIME_IMPORT));
        api.forEach((name, bundle) -> {
            if (blueprint.role() != Blueprint.Role.ISOLATED || name.equals(Rewriter.EXIT_PACKAGE)) {
                clauses.add(name
                        + (bundle.getBundleId() == 0
                                ? ";bundle-symbolic-name=system.bundle"
                                : ";bundle-symbolic-name=" + bundle.getSymbolicName() + ";" + exactly(bundle)));
            }
        });
        for (String name : platform.standardPackages()) {
            if (has(all, name)) {
                clauses.add(name + ";bundle-symbolic-name=system.bundle;resolution:=optional");
            }
        }
        GeneratedBundle parent = blueprint.parent();
        if (parent != null) {
            List<String> inherited =
                    parent.exports().stream().filter(name -> !has(own, name)).toList();
            if (!inherited.isEmpty()) {
                clauses.add(String.join(";", inherited) + ";" + owner(parent.folder()));
            }
        }
        return clauses;
    }

    private static boolean has(List<Source> sources, String packageName) {
        for (Source source : sources) {
            if (source.index().packages().contains(packageName)) {
                return true;
            }
        }
        return false;
    }

    private static String owner(Path folder) {
        return OWNER + "=" + Disk.name(folder);
    }

    private static String exactly(Bundle bundle) {
        return "bundle-version=\"[" + bundle.getVersion() + "," + bundle.getVersion() + "]\"";
    }
}
