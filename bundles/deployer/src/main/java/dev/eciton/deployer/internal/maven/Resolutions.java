package dev.eciton.deployer.internal.maven;

import dev.eciton.api.BuildException;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.deployer.internal.content.Signatures;
import dev.eciton.deployer.internal.framework.LauncherSections;
import dev.eciton.deployer.internal.store.Disk;
import dev.eciton.deployer.maven.ArtifactResolver;
import dev.eciton.deployer.maven.Coordinates;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/**
 * Finds the jars of coordinates. An answer is kept in the cache with the stamps of all that it rests on, so that
 * Maven's resolver starts only for a question that is new. Thread-safe.
 */
public final class Resolutions {
    private static final String JAR = "jar ";
    private static final String INPUT = "input ";
    private static final String END = "end";

    /** The properties that choose the settings and the local repository. */
    private static final List<String> DECIDING = List.of(
            "user.home",
            "maven.home",
            "env.MAVEN_HOME",
            "env.M2_HOME",
            ArtifactResolver.LOCAL_REPOSITORY,
            ArtifactResolver.SETTINGS);

    private final BundleContext context;
    private final Path folder;

    public Resolutions(BundleContext context, Path cache) {
        this.context = context;
        this.folder = cache.resolve("resolved");
    }

    /** The artifact's jar, and then those of its dependencies. */
    public List<Path> jars(Coordinates coordinates, BuildRequest request, Consumer<String> progress) {
        Map<String, String> properties = properties(request);
        String question = "1 " + coordinates + " "
                + DECIDING.stream().map(properties::get).toList();
        Path note = folder.resolve(Disk.fingerprint(question));
        List<Path> jars = recall(note, question);
        if (jars.isEmpty()) {
            ArtifactResolver.Resolution resolution = resolve(coordinates, properties, progress);
            jars = resolution.jars();
            jars.forEach(jar -> verify(coordinates, jar));
            if (resolution.lasting()) {
                remember(note, question, resolution);
            }
        }
        return jars;
    }

    private Map<String, String> properties(BuildRequest request) {
        Map<String, String> properties = new HashMap<>();
        System.getProperties()
                .stringPropertyNames()
                .forEach(name -> properties.put(name, System.getProperty(name, "")));
        properties.putAll(request.systemProperties());
        request.environment().forEach((name, value) -> properties.put("env." + name, value));
        properties.putAll(request.properties());
        properties.compute(ArtifactResolver.DISTRIBUTION, (name, given) -> context.getProperty(name));
        for (String file : List.of(ArtifactResolver.LOCAL_REPOSITORY, ArtifactResolver.SETTINGS)) {
            properties.computeIfPresent(
                    file, (name, path) -> request.workingDir().resolve(path).toString());
        }
        return properties;
    }

    private ArtifactResolver.Resolution resolve(
            Coordinates coordinates, Map<String, String> properties, Consumer<String> progress) {
        LauncherSections.start(context, "resolver");
        ServiceReference<ArtifactResolver> reference = context.getServiceReference(ArtifactResolver.class);
        ArtifactResolver resolver = reference == null ? null : context.getService(reference);
        if (resolver == null) {
            throw new BuildException("Cannot resolve " + coordinates + ": bundle dev.eciton.resolver is not running")
                    .withHint("Install and start it from the distribution's bundles folder.");
        }
        try {
            return resolver.resolve(coordinates, properties, progress);
        } finally {
            context.ungetService(reference);
        }
    }

    private static void verify(Coordinates coordinates, Path jar) {
        Optional<String> fault;
        try {
            fault = Signatures.alteration(jar);
        } catch (IOException e) {
            fault = Optional.of("is no whole jar (" + Disk.describe(e) + ")");
        }
        if (fault.isPresent()) {
            throw new BuildException("Cannot use " + coordinates + ": " + jar + " " + fault.get())
                    .withHint("Delete that file to have it fetched again.");
        }
    }

    /** The jars of an earlier answer, or none if there is no whole one that still holds. */
    private static List<Path> recall(Path note, String question) {
        try {
            List<String> lines = Files.readAllLines(note);
            if (lines.indexOf(question) != 0 || lines.indexOf(END) != lines.size() - 1) {
                return List.of();
            }
            List<Path> jars = new ArrayList<>();
            for (String line : lines.subList(1, lines.size() - 1)) {
                Path file = Path.of(line.substring(line.indexOf('\t') + 1));
                if (line.equals(line(JAR, file))) {
                    jars.add(file);
                } else if (!line.equals(line(INPUT, file))) {
                    return List.of();
                }
            }
            return jars;
        } catch (IOException | InvalidPathException e) {
            return List.of();
        }
    }

    private void remember(Path note, String question, ArtifactResolver.Resolution resolution) {
        List<String> lines = new ArrayList<>(List.of(question));
        resolution.jars().forEach(jar -> lines.add(line(JAR, jar)));
        resolution.inputs().forEach(input -> lines.add(line(INPUT, input)));
        lines.add(END);
        Path part = Disk.scratch(folder);
        try {
            Files.createDirectories(folder);
            Disk.replace(Files.write(part, lines), note);
        } catch (IOException e) {
            // The next build then asks the resolver again.
            Disk.delete(part);
        }
    }

    private static String line(String kind, Path path) {
        File file = path.toFile();
        return kind + file.length() + " " + file.lastModified() + "\t" + path;
    }
}
