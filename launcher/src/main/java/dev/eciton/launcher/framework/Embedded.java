package dev.eciton.launcher.framework;

import dev.eciton.launcher.host.Host;
import dev.eciton.launcher.host.LaunchException;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;

/**
 * The framework inside another program, which reaches this class by reflection from {@code dev.eciton.embed}. The
 * system bundle stands in for the API bundle, with the program's classes. As a function, it finds a service by the name
 * of its interface.
 */
public final class Embedded implements Closeable, Function<String, @Nullable Object> {
    private final Platform platform;

    public Embedded(File home, @Nullable File userHome, List<File> bundles) {
        File api = new File(home, "bundles/dev.eciton.api.jar");
        BundleList list = new BundleList(home);
        list.section(BundleList.ALWAYS).remove(api);
        list.section(BundleList.EMBEDDERS).addAll(bundles);
        platform = new Platform(
                new Host(home, userHome), list, Map.of(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, exports(api)), true);
    }

    private static String exports(File bundle) {
        try (JarFile jar = new JarFile(bundle)) {
            return jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
        } catch (IOException e) {
            throw new LaunchException("Cannot read " + bundle, e);
        }
    }

    @Override
    public @Nullable Object apply(String type) {
        return platform.service(type);
    }

    @Override
    public void close() {
        platform.close();
    }
}
