package dev.eciton.deployer.internal.hot;

import dev.eciton.deployer.internal.framework.Platform;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** Questions about what real bundles need and what they are wired to. */
final class Wires {
    private static final Pattern LEAST = Pattern.compile("(?<!!)\\((?:bundle-)?version>=([^)]+)\\)");
    private static final Pattern LIMIT =
            Pattern.compile("\\(!\\((?:bundle-)?version>=([^)]+)\\)\\)|\\((?:bundle-)?version<=([^)]+)\\)");

    private Wires() {}

    /** The requirements without which a bundle does not resolve. */
    static List<BundleRequirement> mandatory(Bundle bundle) {
        return requirements(bundle).stream()
                .filter(requirement -> requirement
                        .getDirectives()
                        .getOrDefault("resolution", "mandatory")
                        .equals("mandatory"))
                .filter(requirement -> requirement
                        .getDirectives()
                        .getOrDefault("effective", "resolve")
                        .equals("resolve"))
                .toList();
    }

    private static List<BundleRequirement> requirements(Bundle bundle) {
        BundleRevision revision = bundle.adapt(BundleRevision.class);
        return revision == null ? List.of() : revision.getDeclaredRequirements(null);
    }

    /** The bundles that a bundle is wired to or uses a service of, with its fragments. */
    static Set<Bundle> providers(Bundle bundle) {
        Set<Bundle> providers = new HashSet<>();
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        if (wiring != null) {
            Objects.requireNonNullElse(wiring.getRequiredWires(null), List.<BundleWire>of())
                    .forEach(wire -> providers.add(wire.getProvider().getBundle()));
            Objects.requireNonNullElse(wiring.getProvidedWires(BundleRevision.HOST_NAMESPACE), List.<BundleWire>of())
                    .forEach(wire -> providers.add(wire.getRequirer().getBundle()));
        }
        ServiceReference<?>[] services = bundle.getState() == Bundle.ACTIVE ? bundle.getServicesInUse() : null;
        if (services != null) {
            Arrays.stream(services)
                    .map(ServiceReference::getBundle)
                    .filter(Objects::nonNull)
                    .forEach(providers::add);
        }

        return providers;
    }

    /** Whether a resolved bundle might get other classes or services, now that another has come or gone. */
    static boolean affects(Bundle other, Bundle resolved) {
        return wants(resolved, other, null) || wants(other, resolved, BundleRevision.HOST_NAMESPACE);
    }

    private static boolean wants(Bundle requirer, Bundle provider, @Nullable String namespace) {
        BundleRevision offering = provider.adapt(BundleRevision.class);
        for (BundleRequirement requirement : requirements(requirer)) {
            boolean counts = namespace == null || namespace.equals(requirement.getNamespace());
            if (counts
                    && offering != null
                    && offering.getDeclaredCapabilities(requirement.getNamespace()).stream()
                            .anyMatch(requirement::matches)) {
                return true;
            }
        }
        return false;
    }

    static boolean needsAnt(Bundle bundle) {
        return mandatory(bundle).stream()
                .map(Wires::filter)
                .anyMatch(
                        filter -> filter.contains("=" + Platform.ANT) || filter.contains("=" + Platform.BRIDGE + ")"));
    }

    private static String filter(BundleRequirement requirement) {
        return requirement.getDirectives().getOrDefault("filter", "");
    }

    /** Words such as "package org.example [1.0.0,2.0.0)". */
    static String describe(BundleRequirement requirement) {
        String namespace = requirement.getNamespace();
        String filter = filter(requirement);
        Matcher name = Pattern.compile("\\(" + Pattern.quote(namespace) + "=([^)]+)\\)")
                .matcher(filter);
        String kind = switch (namespace) {
            case BundleRevision.PACKAGE_NAMESPACE -> "package ";
            case BundleRevision.BUNDLE_NAMESPACE -> "bundle ";
            case BundleRevision.HOST_NAMESPACE -> "deployed host bundle ";
            case "osgi.serviceloader" -> "a ServiceLoader provider of ";
            default -> null;
        };
        return kind != null && name.find()
                ? kind + name.group(1) + range(filter)
                : "capability " + namespace + " " + filter;
    }

    private static String range(String filter) {
        Matcher least = LEAST.matcher(filter.replace("(!(", "(!!("));
        Matcher limit = LIMIT.matcher(filter);
        String from = least.find() ? least.group(1) : "0.0.0";
        if (limit.find()) {
            return " [" + from + "," + (limit.group(1) != null ? limit.group(1) + ")" : limit.group(2) + "]");
        }
        return from.equals("0.0.0") ? "" : " " + from + " or later";
    }
}
