package dev.eciton.ant.bridge.internal.loading;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The system properties that Ant's launcher sets, and that tasks read to fork a tool. They are set while a build has Ant's
 * loader, and only in the launcher's own JVM. Of builds that run side by side, the latest decides. Thread-safe.
 */
public final class SystemProperties {
    private static final String CLASS_PATH = "java.class.path";
    private static final List<String> NAMES = List.of(CLASS_PATH, "ant.home", "ant.library.dir");

    private final boolean enabled;
    private final Map<String, String> home;
    private final Map<Object, String> classPaths = new LinkedHashMap<>();
    private final Map<String, String> before = new HashMap<>();

    /** Takes the properties that describe Ant's home. */
    public SystemProperties(boolean enabled, Map<String, String> home) {
        this.enabled = enabled;
        this.home = home;
    }

    public synchronized void set(Object build, List<Path> classPath) {
        if (!enabled) {
            return;
        }
        if (classPaths.isEmpty()) {
            NAMES.forEach(name -> before.compute(name, (key, old) -> System.getProperty(key)));
        }
        classPaths.put(build, classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        apply();
    }

    synchronized void unset(Object build) {
        if (classPaths.remove(build) != null) {
            apply();
        }
    }

    private void apply() {
        Map<String, String> values = new HashMap<>(classPaths.isEmpty() ? before : home);
        classPaths.values().forEach(classPath -> values.put(CLASS_PATH, classPath));
        for (String name : NAMES) {
            String value = values.get(name);
            if (value == null) {
                System.clearProperty(name);
            } else {
                System.setProperty(name, value);
            }
        }
    }
}
