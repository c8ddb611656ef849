package dev.eciton.deployer.internal.hot;

import dev.eciton.api.BuildException;
import dev.eciton.api.deploy.DeployedLibrary;
import dev.eciton.deployer.internal.content.Content;
import dev.eciton.deployer.internal.content.DeployScan;
import dev.eciton.deployer.internal.content.Identity;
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
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds libraries to the user's deploy folder, and takes them out. No build of this process sees a step half done. */
public final class UserFolder {
    private final DeployedLibraries libraries;
    private final List<Path> folders;
    private final Path folder;

    /** The first of the folders is the user's. */
    public UserFolder(DeployedLibraries libraries, List<Path> folders) {
        this.libraries = libraries;
        this.folders = folders;
        this.folder = folders.get(0);
    }

    public DeployedLibrary deploy(Path source) {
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
        return add(source.toString(), Disk.name(source), places);
    }

    /** Deploys an artifact's jar and those of its dependencies, in place of any other version of it. */
    public DeployedLibrary deploy(Coordinates coordinates, List<Path> jars) {
        Map<Path, Path> places = new LinkedHashMap<>();
        for (Path jar : jars) {
            // The numbers keep Maven's order, and two groups' jars of one name apart.
            places.put(
                    places.isEmpty()
                            ? Path.of(Content.ARTIFACT, Disk.name(jar))
                            : Path.of(
                                    Content.DEPENDENCIES,
                                    String.format(Locale.ROOT, "%03d", places.size()),
                                    Disk.name(jar)),
                    jar);
        }
        return add(coordinates.toString(), coordinates.group() + "." + coordinates.artifact(), places);
    }

    /** Copies jars to their places within a library, which is the empty path for a library of one jar. */
    private DeployedLibrary add(String source, String name, Map<Path, Path> places) {
        Path incoming = Disk.scratch(folder);
        try {
            for (Map.Entry<Path, Path> place : places.entrySet()) {
                Path copy = incoming.resolve(place.getKey());
                Files.createDirectories(Objects.requireNonNull(copy.getParent()));
                Disk.copy(place.getValue(), copy);
            }
            return change(update -> {
                try {
                    return exchange(source, incoming, folder.resolve(name), update);
                } catch (IOException e) {
                    throw failure(source, e);
                }
            });
        } catch (IOException e) {
            throw failure(source, e);
        } finally {
            Disk.delete(incoming);
        }
    }

    private static BuildException failure(String source, IOException cause) {
        return new BuildException("Cannot deploy " + source + ": " + Disk.describe(cause), cause);
    }

    /**
     * Runs work that is given a way to update the libraries. For a library that is itself starting or stopping, the
     * update follows when that is over, and until then nothing is known of a new file but its name.
     */
    private <T> T change(Function<Supplier<List<DeployedLibrary>>, T> work) {
        Generation meanwhile = libraries.meanwhile(libraries.caller());
        if (meanwhile == null) {
            return libraries.exclusively(() -> work.apply(() -> libraries.update(folders)));
        }
        try {
            return work.apply(() -> DeployScan.libraries(folders).keySet().stream()
                    .map(file -> meanwhile.libraries(true).stream()
                            .filter(running -> running.file().equals(file))
                            .findFirst()
                            .orElseGet(() -> pending(file)))
                    .toList());
        } finally {
            libraries.noteChange();
            meanwhile.release();
        }
    }

    private static DeployedLibrary pending(Path file) {
        Identity identity = Identity.ofFile(file);
        return new DeployedLibrary(
                file,
                identity.name(),
                identity.version().toString(),
                OptionalLong.empty(),
                List.of(),
                Optional.empty());
    }

    @SuppressWarnings("ReturnValueIgnored") // after a restore, only the update itself matters
    private DeployedLibrary exchange(String source, Path incoming, Path target, Supplier<List<DeployedLibrary>> update)
            throws IOException {
        Path previous = Disk.scratch(folder);
        boolean replaces = Files.exists(target, LinkOption.NOFOLLOW_LINKS);
        if (replaces && Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS) && Files.isRegularFile(incoming)) {
            Disk.link(target, previous);
        } else if (replaces) {
            Disk.replace(target, previous);
        }
        boolean inService = false;
        try {
            Disk.replace(incoming, target);
            DeployedLibrary library = update.get().stream()
                    .filter(found -> found.file().equals(target))
                    .findFirst()
                    .orElseThrow(
                            () -> new BuildException("Cannot deploy " + source + ": " + target + " is no library."));
            if (library.problem().isPresent()) {
                throw new BuildException(library.problem().get().replace(target.toString(), source));
            }
            inService = true;
            Disk.delete(previous);
            return library;
        } finally {
            if (!inService) {
                restore(target, replaces ? previous : null);
                update.get();
            }
        }
    }

    private static void restore(Path target, @Nullable Path previous) throws IOException {
        if (previous == null || Files.isDirectory(target) || Files.isDirectory(previous, LinkOption.NOFOLLOW_LINKS)) {
            Disk.delete(target);
        }
        if (previous != null) {
            Disk.replace(previous, target);
            Disk.delete(previous);
        }
    }

    public void undeploy(String name) {
        change(update -> {
            Path file = select(name, update.get()).file();
            Path leaving = Disk.scratch(folder);
            try {
                Disk.replace(file, leaving);
            } catch (IOException e) {
                throw new BuildException("Cannot remove " + file + ": " + Disk.describe(e), e);
            }
            Disk.delete(leaving);
            return update.get();
        });
    }

    private DeployedLibrary select(String name, List<DeployedLibrary> all) {
        List<DeployedLibrary> own = all.stream()
                .filter(library -> folder.equals(library.file().getParent()))
                .toList();
        List<DeployedLibrary> matches = named(own, name);
        if (matches.size() == 1) {
            return matches.get(0);
        }
        if (matches.size() > 1) {
            throw new BuildException("Several libraries are named \"" + name + "\"")
                    .withHint("Name one by its file: "
                            + matches.stream()
                                    .map(library -> Disk.name(library.file()))
                                    .collect(Collectors.joining(", ")));
        }
        BuildException failure = new BuildException("There is no library \"" + name + "\" in " + folder);
        List<DeployedLibrary> elsewhere = named(all, name);
        throw elsewhere.isEmpty()
                ? failure.suggesting(
                        name,
                        own.stream()
                                .flatMap(library -> Stream.of(library.name(), Disk.name(library.file())))
                                .toList())
                : failure.withHint("It is in another deploy folder: delete "
                        + elsewhere.get(0).file());
    }

    private static List<DeployedLibrary> named(List<DeployedLibrary> libraries, String name) {
        String[] coordinates = name.split(":");
        String folderName = coordinates.length > 1 ? coordinates[0] + "." + coordinates[1] : name;
        List<DeployedLibrary> byFile = libraries.stream()
                .filter(library -> List.of(name, folderName).contains(Disk.name(library.file())))
                .toList();
        return byFile.isEmpty()
                ? libraries.stream()
                        .filter(library -> library.name().equals(name))
                        .toList()
                : byFile;
    }
}
