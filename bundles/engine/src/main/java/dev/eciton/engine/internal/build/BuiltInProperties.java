package dev.eciton.engine.internal.build;

import dev.eciton.api.engine.BuildRequest;
import java.io.File;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.BundleContext;

/** The properties that every project of a build starts with. */
final class BuiltInProperties {
    /** Build files test for this text, so it names the release of Ant whose language the engine speaks. */
    private static final String ANT_VERSION = "Apache Ant(TM) version 1.10.18";

    private BuiltInProperties() {}

    static Map<String, String> of(BuildRequest request, BundleContext context) {
        Map<String, String> values = new ConcurrentHashMap<>();
        for (Map.Entry<Object, Object> entry : System.getProperties().entrySet()) {
            if (entry.getKey() instanceof String name && entry.getValue() instanceof String value) {
                values.put(name, value);
            }
        }
        if (context.getProperty("eciton.launcher") == null) {
            // A host's own, as Maven sets for its tests, would move every build into the host's folder.
            values.remove("basedir");
        }
        String version = context.getBundle().getVersion().toString();
        values.put("user.dir", request.workingDir().toString());
        values.put("eciton.version", version);
        values.put("ant.version", ANT_VERSION + " as implemented by Eciton " + version);
        values.put("ant.java.version", Integer.toString(Runtime.version().feature()));
        String home = context.getProperty("eciton.home");
        if (home != null) {
            values.put("eciton.home", home);
            values.putIfAbsent("ant.home", new File(home, "ant").getPath());
        }
        values.putAll(request.systemProperties());
        return values;
    }
}
