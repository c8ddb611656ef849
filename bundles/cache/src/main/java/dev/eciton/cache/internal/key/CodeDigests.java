package dev.eciton.cache.internal.key;

import dev.eciton.api.Build;
import dev.eciton.deployer.spi.BundleLoader;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.state.Digest;
import dev.eciton.types.state.FileDigests;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** Hashes the code behind a class: its class path or its bundle, with the bundles that this is wired to. */
final class CodeDigests {
    /** Bundles whose content is in no one file, by revision, which holds neither a bundle nor a loader. */
    private final Map<String, Digest> ofEntries = new ConcurrentHashMap<>();

    Digest of(Class<?> type, Build build) throws IOException {
        Digest.Builder code = Digest.builder().add(type.getName());
        FileDigests files = FileDigests.of(build);

        Bundle bundle = FrameworkUtil.getBundle(type);
        if (type.getClassLoader() instanceof BundleLoader generated) {
            for (Path entry : generated.classes().searchPath()) {
                code.add(content(entry, files));
            }
        } else if (bundle != null) {
            Set<String> digests = new TreeSet<>();
            for (Bundle each : closure(bundle, new HashSet<>())) {
                digests.add(content(each, files).toString());
            }
            digests.forEach(code::add);
        } else if (type.getClassLoader() != null) {
            throw new NotStorableException("the code of " + type.getName() + " cannot be found");
        }
        return code.build();
    }

    /** A wire that was made on first use is left out, because it comes and goes with what has run. */
    private static Set<Bundle> closure(Bundle bundle, Set<Bundle> found) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        if (bundle.getBundleId() != Constants.SYSTEM_BUNDLE_ID && found.add(bundle) && wiring != null) {
            for (String namespace : List.of(PackageNamespace.PACKAGE_NAMESPACE, BundleNamespace.BUNDLE_NAMESPACE)) {
                for (BundleWire wire :
                        Objects.requireNonNullElse(wiring.getRequiredWires(namespace), List.<BundleWire>of())) {
                    String resolution = wire.getRequirement().getDirectives().get(Constants.RESOLUTION_DIRECTIVE);
                    if (!PackageNamespace.RESOLUTION_DYNAMIC.equals(resolution)) {
                        closure(wire.getProvider().getBundle(), found);
                    }
                }
            }
        }
        return found;
    }

    private Digest content(Bundle bundle, FileDigests files) throws IOException {
        String revision = bundle.getBundleId() + " " + bundle.getLastModified();
        Digest known = ofEntries.get(revision);
        if (known == null) {
            known = jarOf(bundle).isPresent() ? files.digest(jarOf(bundle).get()) : entries(bundle);
            ofEntries.put(revision, known);
        }
        return known;
    }

    /** The jar from which the framework reads a bundle in place. */
    private static Optional<Path> jarOf(Bundle bundle) {
        String prefix = "reference:file:";
        if (!bundle.getLocation().startsWith(prefix)) {
            return Optional.empty();
        }
        String path = bundle.getLocation().substring(prefix.length()).replace("+", "%2B");
        return Optional.of(new File(URLDecoder.decode(path, StandardCharsets.UTF_8)))
                .filter(File::isFile)
                .map(File::toPath);
    }

    private static Digest entries(Bundle bundle) throws IOException {
        Map<String, URL> sorted = new TreeMap<>();
        Enumeration<URL> all = bundle.findEntries("/", "*", true);
        while (all != null && all.hasMoreElements()) {
            URL entry = all.nextElement();
            if (!entry.getPath().endsWith("/")) {
                sorted.put(entry.getPath(), entry);
            }
        }
        Digest.Builder content = Digest.builder();
        for (Map.Entry<String, URL> entry : sorted.entrySet()) {
            try (InputStream in = entry.getValue().openStream()) {
                content.add(entry.getKey()).add(Digest.of(in));
            }
        }
        return content.build();
    }

    private static Digest content(Path entry, FileDigests files) throws IOException {
        if (!Files.isDirectory(entry)) {
            return Files.exists(entry) ? files.digest(entry) : Digest.of("missing");
        }
        Digest.Builder content = Digest.builder();
        for (Path file : Trees.below(entry, FileAccess.of(null))) {
            if (Files.isRegularFile(file)) {
                content.add(entry.relativize(file).toString()).add(files.digest(file));
            }
        }
        return content.build();
    }
}
