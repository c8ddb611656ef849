package dev.eciton.deployer.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** Where the deployer looks for libraries, and keeps its cache. Immutable. */
final class Folders {
    private final Path userHome;
    private final List<Path> deploy;

    /** Reads the framework's properties, and the Config Admin property {@code folders}. */
    Folders(BundleContext context, Map<String, Object> configuration) {
        userHome = userHome(context).toAbsolutePath().normalize();
        String home = context.getProperty("eciton.home");
        Path base = Path.of(home == null ? "" : home).toAbsolutePath().normalize();
        Set<Path> folders = new LinkedHashSet<>();
        folders.add(userHome.resolve("deploy"));
        if (home != null && !home.isBlank()) {
            folders.add(base.resolve("deploy"));
        }
        add(context.getProperty("eciton.deploy.folders"), base, folders);
        add(configuration.get("folders"), base, folders);
        deploy = List.copyOf(folders);
    }

    private static Path userHome(BundleContext context) {
        String named = context.getProperty("eciton.user.home");
        if (named == null || named.isBlank()) {
            named = System.getenv("ECITON_USER_HOME");
        }
        return named == null || named.isBlank() ? Path.of(System.getProperty("user.home"), ".eciton") : Path.of(named);
    }

    private static void add(@Nullable Object value, Path base, Set<Path> folders) {
        if (value instanceof String text) {
            for (String name : text.replace(File.pathSeparatorChar, ',').split(",")) {
                addOne(name, base, folders);
            }
        } else if (value instanceof Object[] array) {
            add(Arrays.asList(array), base, folders);
        } else if (value instanceof Collection<?> names) {
            for (Object name : names) {
                addOne(String.valueOf(name), base, folders);
            }
        }
    }

    private static void addOne(String name, Path base, Set<Path> folders) {
        if (!name.isBlank()) {
            folders.add(base.resolve(name.strip()).normalize());
        }
    }

    /** The deploy folders, the user's first. */
    List<Path> deploy() {
        return deploy;
    }

    /** Where the deployed bundles' data areas are kept. */
    Path data() {
        return userHome.resolve("data");
    }

    Path cache() {
        return userHome.resolve("cache");
    }
}
