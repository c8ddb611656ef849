package dev.eciton.ant.bridge.internal;

import dev.eciton.api.BuildException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** The folder that {@code ant.home} names: Ant's jars on disk, for compilers and child processes. Thread-safe. */
final class AntHome {
    private static final String ENTRIES = "ant-home/lib/";
    private static final String CORE = "ant.jar";

    private final BundleContext context;
    private volatile @Nullable Layout layout;

    private record Layout(Path core, Map<String, String> properties) {}

    AntHome(BundleContext context) {
        this.context = context;
    }

    /** The properties that describe the folder. Native tasks may read what they name, so it has to exist. */
    Map<String, String> properties() {
        return layout().properties();
    }

    /** All of the jars, the core first. One that is missing or damaged is written again. */
    List<Path> jars() {
        Path lib = layout().core().resolveSibling("");
        try {
            return install(lib);
        } catch (IOException e) {
            throw new BuildException("Cannot write Ant's jars to " + lib + ": " + e, e);
        }
    }

    private Layout layout() {
        Layout known = layout;
        if (known == null || !known.core().toFile().isFile()) {
            known = create();
            layout = known;
        }
        return known;
    }

    private synchronized Layout create() {
        Properties release = new Properties();
        try (InputStream in =
                context.getBundle().getEntry("org/apache/tools/ant/version.txt").openStream()) {
            release.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String version = release.getProperty("VERSION");
        Path home = firstUsable("ant-".concat(version));
        Path lib = home.resolve("lib");
        return new Layout(
                lib.resolve(CORE),
                Map.of(
                        "ant.home", home.toString(),
                        "ant.library.dir", lib.toString(),
                        "ant.core.lib", lib.resolve(CORE).toString(),
                        "ant.version",
                                String.join(
                                        " ",
                                        "Apache Ant(TM) version",
                                        version,
                                        "compiled on",
                                        release.getProperty("DATE"))));
    }

    /** Prefers the user's folder, which outlives a framework, to the bundle's own storage. */
    private Path firstUsable(String name) {
        List<Path> homes = new ArrayList<>();
        String userHome = context.getProperty("eciton.user.home");
        if (userHome != null) {
            homes.add(Path.of(userHome, "cache", name).toAbsolutePath());
        }
        File storage = context.getDataFile(name);
        if (storage != null) {
            homes.add(storage.toPath().toAbsolutePath());
        }
        IOException failure = null;
        for (Path home : homes) {
            try {
                if (!home.resolve("lib").resolve(CORE).toFile().isFile()) {
                    install(home.resolve("lib"));
                }
                return home;
            } catch (IOException e) {
                failure = e;
            }
        }
        throw new BuildException("Cannot write Ant's jars to any of " + homes + ": " + failure, failure)
                .withHint("Make the folder writable, or leave the Ant bridge out with --no-ant.");
    }

    /** Writes the core last, so that whoever finds it finds the others too. */
    private List<Path> install(Path lib) throws IOException {
        Bundle bundle = context.getBundle();
        Set<String> names = new TreeSet<>();
        for (String entry : Collections.list(bundle.getEntryPaths(ENTRIES))) {
            names.add(entry.substring(ENTRIES.length()));
        }
        names.remove(CORE);
        List<Path> jars = new ArrayList<>();
        for (String name : names) {
            jars.add(install(bundle.getEntry(ENTRIES.concat(name)), lib, name));
        }
        jars.add(0, install(bundle.getEntry(ENTRIES.concat(CORE)), lib, CORE));
        return jars;
    }

    private static Path install(URL entry, Path lib, String name) throws IOException {
        Path jar = lib.resolve(name);
        if (jar.toFile().length() == entry.openConnection().getContentLengthLong()) {
            return jar;
        }
        Path partial = Files.createTempFile(Files.createDirectories(lib), name, ".part");
        try (InputStream in = entry.openStream()) {
            Files.copy(in, partial, StandardCopyOption.REPLACE_EXISTING);
            return Files.move(partial, jar, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
