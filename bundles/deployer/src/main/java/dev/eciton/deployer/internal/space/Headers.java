package dev.eciton.deployer.internal.space;

import dev.eciton.deployer.internal.store.Disk;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;

/**
 * A generated bundle's manifest. Its own loader does the searching, so it exports nothing, and imports one package of
 * each bundle that it stands on, which is enough for the framework to keep those.
 */
final class Headers {
    private Headers() {}

    /** The headers, with a symbolic name only if the blueprint has one. */
    static Map<String, String> of(Blueprint blueprint, Map<String, Bundle> providers) {
        Map<String, String> headers = new LinkedHashMap<>();
        headers.put(Constants.BUNDLE_MANIFESTVERSION, "2");
        if (blueprint.name() != null) {
            headers.put(Constants.BUNDLE_SYMBOLICNAME, blueprint.name());
        }
        headers.put(Constants.BUNDLE_VERSION, blueprint.version().toString());
        headers.put(Constants.BUNDLE_NAME, title(blueprint.classPath().entries()));
        if (!providers.isEmpty()) {
            headers.put(
                    Constants.IMPORT_PACKAGE,
                    providers.entrySet().stream()
                            .map(provider -> provider.getKey() + ";resolution:=optional;" + from(provider.getValue()))
                            .collect(Collectors.joining(",")));
        }
        return headers;
    }

    private static String title(List<ClassPath.Entry> entries) {
        String first = entries.isEmpty()
                ? "Empty class path"
                : Disk.name(entries.get(0).origin()).replaceAll("\\p{Cntrl}", " ");
        return entries.size() > 1 ? first + " and " + (entries.size() - 1) + " more" : first;
    }

    private static String from(Bundle bundle) {
        return bundle.getBundleId() == 0
                ? "bundle-symbolic-name=system.bundle"
                : "bundle-symbolic-name=" + bundle.getSymbolicName() + ";bundle-version=\"[" + bundle.getVersion() + ","
                        + bundle.getVersion() + "]\"";
    }
}
