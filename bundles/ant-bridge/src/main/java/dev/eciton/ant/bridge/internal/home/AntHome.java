package dev.eciton.ant.bridge.internal.home;

import dev.eciton.api.BuildException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** The folder that {@code ant.home} names, laid out as an installation of Ant. Thread-safe. */
public final class AntHome {
    private final BundleContext context;
    private volatile @Nullable Installed installed;

    private record Installed(HomeFolder folder, List<Path> jars, Map<String, String> properties) {}

    public AntHome(BundleContext context) {
        this.context = context;
    }

    /** The properties that describe the folder. Native tasks may read what they name, so it has to exist. */
    public Map<String, String> properties() {
        return installed().properties();
    }

    /** All of the jars, the core first. */
    public List<Path> jars() {
        return installed().jars();
    }

    /** The jars that users have put beside Ant's, in the distribution's {@code ant/lib} or in this folder's. */
    public List<Path> addedJars() {
        HomeFolder folder = installed().folder();
        String distribution = context.getProperty("eciton.home");
        List<Path> added = new ArrayList<>();
        if (distribution != null) {
            added.addAll(folder.otherJarsIn(Path.of(distribution, "ant")));
        }
        added.addAll(folder.otherJarsIn(folder.home()));
        return added;
    }

    /** Whether the JVM is the launcher's, and not a host program's. */
    public boolean ownsProcess() {
        return context.getProperty("eciton.launcher") != null;
    }

    private Installed installed() {
        Installed known = installed;
        if (known == null || !known.folder().isWhole()) {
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
        String distribution = context.getProperty("eciton.home");
        // The start scripts name the distribution, so each has a folder of its own.
        HomeFolder folder = firstUsable(
                String.join(
                        "-",
                        "ant",
                        version,
                        context.getBundle().getVersion().toString(),
                        Integer.toHexString(Objects.hashCode(distribution))),
                distribution);
        List<Path> jars = folder.jars();
        return new Installed(
                folder,
                jars,
                Map.of(
                        "ant.home", folder.home().toString(),
                        "ant.library.dir", folder.home().resolve("lib").toString(),
                        "ant.core.lib", jars.get(0).toString(),
                        "ant.version",
                                "Apache Ant(TM) version " + version + " compiled on " + release.getProperty("DATE")));
    }

    /** Prefers the user's folder, which outlives a framework, to the bundle's own storage. */
    private HomeFolder firstUsable(String name, @Nullable String distribution) {
        String userHome = context.getProperty("eciton.user.home");
        IOException failure = null;
        if (userHome != null) {
            try {
                return HomeFolder.in(Path.of(userHome, "cache", name), context.getBundle(), distribution);
            } catch (IOException e) {
                failure = e;
            }
        }
        File storage = context.getDataFile(name);
        if (storage != null) {
            try {
                return HomeFolder.in(storage.toPath(), context.getBundle(), distribution);
            } catch (IOException e) {
                failure = failure == null ? e : failure;
            }
        }
        throw new BuildException(
                        "Cannot write Ant's jars to the user's folder or the framework's storage: " + failure, failure)
                .withHint("Make one of them writable, or leave the Ant bridge out with --no-ant.");
    }
}
