package dev.eciton.deployer.spi;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The JDK without the JVM's class path, which holds the framework or a host program. The platform class loader would not
 * do: it lacks the JDK's tools, and {@link java.util.ServiceLoader} finds their providers only below the system's loader.
 */
public final class JdkClasses {
    private static final Map<String, Module> MODULES = modulesByPackage();
    private static final ClassLoader JDK = new Filter("jdk", ClassLoader.getSystemClassLoader(), false);
    private static final ClassLoader SYSTEM = new Filter("system", JDK, true);

    private JdkClasses() {}

    private static Map<String, Module> modulesByPackage() {
        Map<String, Module> modules = new HashMap<>(2048);
        for (Module module : ModuleLayer.boot().modules()) {
            if (module.getName().startsWith("java.") || module.getName().startsWith("jdk.")) {
                for (String name : module.getPackages()) {
                    modules.put(name, module);
                }
            }
        }
        return modules;
    }

    /** A class of the JDK, exported or not, or null. */
    public static @Nullable Class<?> find(String name) {
        Module module = MODULES.get(name.substring(0, Math.max(name.lastIndexOf('.'), 0)));
        return module == null ? null : Class.forName(module, name);
    }

    public static List<URL> resources(String name) {
        try {
            List<URL> found = Collections.list(ClassLoader.getSystemResources(name));
            found.removeIf(url -> !url.getProtocol().equals("jrt"));
            return found;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The loader of the JDK, and of what agents have put on the boot class path. */
    public static ClassLoader loader() {
        return JDK;
    }

    /** What a build's code gets for the system's loader: all of it but OSGi and Eciton, since agents load from there. */
    public static ClassLoader systemLoader() {
        return SYSTEM;
    }

    private static final class Filter extends ClassLoader {
        private static final List<String> HIDDEN = List.of("org.osgi.", "org.apache.felix.", "dev.eciton.");

        static {
            registerAsParallelCapable();
        }

        private final boolean withClassPath;

        Filter(String name, ClassLoader parent, boolean withClassPath) {
            super(name, parent);
            this.withClassPath = withClassPath;
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            Class<?> found = find(name);
            if (found != null) {
                return found;
            }
            return withClassPath && HIDDEN.stream().noneMatch(name::startsWith)
                    ? getSystemClassLoader().loadClass(name)
                    : Class.forName(name, false, null);
        }

        @Override
        public @Nullable URL getResource(String name) {
            return JdkClasses.resources(name).stream().findFirst().orElse(null);
        }

        @Override
        public Enumeration<URL> getResources(String name) {
            return Collections.enumeration(JdkClasses.resources(name));
        }
    }
}
