package dev.eciton.ant.bridge.internal;

import dev.eciton.api.BuildException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** The folder that {@code ant.home} names: Ant's jars on disk, for compilers and child processes. Thread-safe. */
final class AntHome {
    private final BundleContext context;
    private volatile @Nullable Installed installed;

    private record Installed(JarFolder lib, Map<String, String> properties) {}

    AntHome(BundleContext context) {
        this.context = context;
    }

    /** The properties that describe the folder. Native tasks may read what they name, so it has to exist. */
    Map<String, String> properties() {
        return installed().properties();
    }

    /** All of the jars, the core first. */
    List<Path> jars() {
        return installed().lib().jars();
    }

    private Installed installed() {
        Installed known = installed;
        if (known == null || !known.lib().isWhole()) {
            known = install();
            installed = known;
        }
        return known;
    }

    private synchronized Installed install() {
        Properties release = new Properties();
        try (InputStream in =
                context.getBundle().getEntry("org/apache/tools/ant/version.txt").openStream()) {
            release.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String version = release.getProperty("VERSION");
        JarFolder lib = firstUsable(String.join(
                "-", "ant", version, context.getBundle().getVersion().toString()));
        return new Installed(
                lib,
                Map.of(
                        "ant.home", String.valueOf(lib.folder().getParent()),
                        "ant.library.dir", lib.folder().toString(),
                        "ant.core.lib", lib.jars().get(0).toString(),
                        "ant.version",
                                String.join(
                                        " ",
                                        "Apache Ant(TM) version",
                                        version,
                                        "compiled on",
                                        release.getProperty("DATE"))));
    }

    /** Prefers the user's folder, which outlives a framework, to the bundle's own storage. */
    private JarFolder firstUsable(String name) {
        String userHome = context.getProperty("eciton.user.home");
        IOException failure = null;
        if (userHome != null) {
            try {
                return JarFolder.in(Path.of(userHome, "cache", name), context.getBundle());
            } catch (IOException e) {
                failure = e;
            }
        }
        File storage = context.getDataFile(name);
        if (storage != null) {
            try {
                return JarFolder.in(storage.toPath(), context.getBundle());
            } catch (IOException e) {
                failure = failure == null ? e : failure;
            }
        }
        throw new BuildException(
                        "Cannot write Ant's jars to the user's folder or the framework's storage: " + failure, failure)
                .withHint("Make one of them writable, or leave the Ant bridge out with --no-ant.");
    }
}
