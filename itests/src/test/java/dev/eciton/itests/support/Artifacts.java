package dev.eciton.itests.support;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Has Maven fetch what a slow test needs, so that other runs do not pay for it. Coordinates are G:A:V[:classifier]. */
public final class Artifacts {
    private static final String PLUGIN = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1";
    private static final String NO_DEPENDENCIES =
            "<exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>";

    private Artifacts() {}

    /** The jars of some artifacts and of all that they need to run. */
    public static List<Path> classPath(String... coordinates) {
        return resolve(coordinates, "");
    }

    /** The jars of just these artifacts, in their order. */
    public static List<Path> jars(String... coordinates) {
        return resolve(coordinates, NO_DEPENDENCIES);
    }

    private static List<Path> resolve(String[] coordinates, String extra) {
        String dependencies = Arrays.stream(coordinates)
                .map(each -> dependency(each.split(":"), extra))
                .collect(Collectors.joining());
        String name = coordinates[0].replace(':', '_') + "-" + Integer.toHexString(dependencies.hashCode());
        Path known = Locations.target().resolve("fetched").resolve(name);
        try {
            if (!Files.exists(known)) {
                fetch(dependencies, known);
            }
            return Arrays.stream(Files.readString(known).split(File.pathSeparator))
                    .map(Path::of)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static String dependency(String[] parts, String extra) {
        return "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>%s%s</dependency>"
                .formatted(
                        parts[0],
                        parts[1],
                        parts[2],
                        parts.length > 3 ? "<classifier>" + parts[3] + "</classifier>" : "",
                        extra);
    }

    private static void fetch(String dependencies, Path known) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(Files.createDirectories(known.getParent()), "fetch");
        Files.writeString(
                folder.resolve("pom.xml"),
                "<project><modelVersion>4.0.0</modelVersion><groupId>test</groupId><artifactId>fetch</artifactId>"
                        + "<version>1</version><dependencies>" + dependencies + "</dependencies></project>");
        Path log = folder.resolve("log");
        Process maven = new ProcessBuilder("mvn", "-B", "-q", PLUGIN + ":build-classpath", "-Dmdep.outputFile=path")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (maven.waitFor() != 0) {
            throw new IOException("Maven could not fetch " + dependencies + "\n" + Files.readString(log));
        }
        Files.move(folder.resolve("path"), known, StandardCopyOption.ATOMIC_MOVE);
    }
}
