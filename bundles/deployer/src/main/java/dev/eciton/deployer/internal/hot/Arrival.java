package dev.eciton.deployer.internal.hot;

import dev.eciton.api.BuildException;
import dev.eciton.api.deploy.DeployedLibrary;
import dev.eciton.deployer.internal.content.Content;
import dev.eciton.deployer.internal.content.DeployScan;
import dev.eciton.deployer.internal.store.Disk;
import dev.eciton.deployer.maven.Coordinates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** One library on its way into a deploy folder. Until it is accepted, what it replaces can come back. Not thread-safe. */
public final class Arrival {
    private final String source;
    private final Path target;
    private final Map<Path, Path> places;
    private final Path incoming;
    private final Path previous;
    private boolean placed;

    /** Takes each jar by its place within the library, which is the empty path for a library of one jar. */
    private Arrival(String source, Path folder, String name, Map<Path, Path> places) {
        this.source = source;
        this.target = folder.resolve(name);
        this.places = places;
        this.incoming = Disk.scratch(folder);
        this.previous = Disk.scratch(folder);
    }

    /** A jar, or a folder of them. */
    public static Arrival of(Path source, Path folder) {
        List<Path> jars = DeployScan.jars(source);
        if (jars.isEmpty() || DeployScan.isHidden(source) || folder.startsWith(source)) {
            String why = !Files.exists(source)
                    ? "it does not exist"
                    : jars.isEmpty()
                            ? "it is neither a .jar file nor a folder of them"
                            : folder.startsWith(source) ? "it holds the deploy folder" : "its name starts with a dot";
            throw new BuildException("Cannot deploy " + source + ": " + why + ".");
        }
        Map<Path, Path> places = new LinkedHashMap<>();
        jars.forEach(jar -> places.put(source.relativize(jar), jar));
        return new Arrival(source.toString(), folder, Disk.name(source), places);
    }

    /** An artifact's jar and those of its dependencies, in place of any other version of it. */
    public static Arrival of(Coordinates coordinates, List<Path> jars, Path folder) {
        Map<Path, Path> places = new LinkedHashMap<>();
        for (Path jar : jars) {
            // The numbers keep Maven's order, and two groups' jars of one name apart.
            Path place = places.isEmpty()
                    ? Path.of(Content.ARTIFACT)
                    : Path.of(Content.DEPENDENCIES, String.format(Locale.ROOT, "%03d", places.size()));
            places.put(place.resolve(Disk.name(jar)), jar);
        }
        return new Arrival(coordinates.toString(), folder, coordinates.group() + "." + coordinates.artifact(), places);
    }

    /** Copies it into the folder, under a hidden name. */
    void copy() {
        try {
            for (Map.Entry<Path, Path> place : places.entrySet()) {
                Path copy = incoming.resolve(place.getKey());
                Files.createDirectories(Objects.requireNonNull(copy.getParent()));
                Disk.copy(place.getValue(), copy);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Gives the copy its name. */
    void place() {
        try {
            if (Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS) && Files.isRegularFile(incoming)) {
                Disk.link(target, previous);
            } else if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                Disk.replace(target, previous);
            }
            placed = true;
            Disk.replace(incoming, target);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Its library among all, unless that has a problem. */
    DeployedLibrary findIn(List<DeployedLibrary> all) {
        DeployedLibrary library = all.stream()
                .filter(found -> found.file().equals(target))
                .findFirst()
                .orElseThrow(() -> new BuildException("Cannot deploy " + source + ": " + target + " is no library."));
        if (library.problem().isPresent()) {
            throw new BuildException(library.problem().get().replace(target.toString(), source));
        }
        return library;
    }

    void accept() {
        Disk.delete(previous);
    }

    /** Puts back what was there, if it has been placed. */
    void withdraw() {
        if (!placed) {
            return;
        }
        if (Files.isDirectory(target) || !Files.isRegularFile(previous, LinkOption.NOFOLLOW_LINKS)) {
            Disk.delete(target);
        }
        try {
            if (Files.exists(previous, LinkOption.NOFOLLOW_LINKS)) {
                Disk.replace(previous, target);
                Disk.delete(previous);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Removes a copy that was never placed. */
    void discard() {
        Disk.delete(incoming);
    }

    private BuildException failure(IOException cause) {
        return new BuildException("Cannot deploy " + source + ": " + Disk.describe(cause), cause);
    }
}
