package dev.eciton.itests.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where the Maven build leaves what the tests need. */
public final class Locations {
    private Locations() {}

    /** The top folder of the source tree. */
    public static Path root() {
        return Path.of(System.getProperty("eciton.root", "..")).toAbsolutePath().normalize();
    }

    /** This module's build folder. */
    public static Path target() {
        return root().resolve("itests/target");
    }

    public static Path distribution() {
        return built(root().resolve("launcher/target/eciton"));
    }

    /** A jar in the distribution's bundles folder, by its artifact id. */
    public static Path bundle(String artifactId) {
        return built(distribution().resolve("bundles").resolve(artifactId + ".jar"));
    }

    /** A file that the {@code artifacts} execution of this module's pom copies. Its name has no version. */
    public static Path artifact(String fileName) {
        return built(target().resolve("artifacts").resolve(fileName));
    }

    /** The home folder of Apache Ant, with AntUnit in its {@code lib}. */
    public static Path antHome() {
        return built(target().resolve("ant"));
    }

    /** The source folder of each bundle. */
    public static List<Path> bundleModules() {
        try (Stream<Path> folders = Files.list(root().resolve("bundles"))) {
            return folders.filter(folder -> Files.exists(folder.resolve("pom.xml")))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path built(Path path) {
        if (!Files.exists(path)) {
            throw new IllegalStateException(path + " does not exist; run `mvn verify` in the top folder");
        }
        return path;
    }
}
