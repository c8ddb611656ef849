package dev.eciton.deployer.internal.hot;

import dev.eciton.api.BuildException;
import dev.eciton.api.deploy.DeployedLibrary;
import dev.eciton.deployer.internal.store.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds libraries to the user's deploy folder, and takes them out. No build of this process sees a step half done. */
public final class UserFolder {
    private final Shelf shelf;
    private final List<Path> folders;
    private final Path folder;

    /** The first of the folders is the user's. */
    public UserFolder(Shelf shelf, List<Path> folders) {
        this.shelf = shelf;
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
        Path incoming = Disk.scratch(folder);
        try {
            for (Path jar : jars) {
                Path copy = jar.equals(source) ? incoming : incoming.resolve(source.relativize(jar));
                Files.createDirectories(Objects.requireNonNull(copy.getParent()));
                Disk.copy(jar, copy);
            }
            synchronized (shelf) {
                return exchange(source, incoming, folder.resolve(Disk.name(source)));
            }
        } catch (IOException e) {
            throw new BuildException("Cannot deploy " + source + ": " + Disk.describe(e), e);
        } finally {
            Disk.delete(incoming);
        }
    }

    private DeployedLibrary exchange(Path source, Path incoming, Path target) throws IOException {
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
            DeployedLibrary library = shelf.update(folders).stream()
                    .filter(found -> found.file().equals(target))
                    .findFirst()
                    .orElseThrow(
                            () -> new BuildException("Cannot deploy " + source + ": " + target + " is no library."));
            if (library.problem().isPresent()) {
                throw new BuildException(library.problem().get().replace(target.toString(), source.toString()));
            }
            inService = true;
            Disk.delete(previous);
            return library;
        } finally {
            if (!inService) {
                restore(target, replaces ? previous : null);
            }
        }
    }

    private void restore(Path target, @Nullable Path previous) throws IOException {
        if (previous == null || Files.isDirectory(target) || Files.isDirectory(previous, LinkOption.NOFOLLOW_LINKS)) {
            Disk.delete(target);
        }
        if (previous != null) {
            Disk.replace(previous, target);
            Disk.delete(previous);
        }
        shelf.update(folders);
    }

    public void undeploy(String name) {
        synchronized (shelf) {
            Path file = select(name, shelf.update(folders)).file();
            Path leaving = Disk.scratch(folder);
            try {
                Disk.replace(file, leaving);
            } catch (IOException e) {
                throw new BuildException("Cannot remove " + file + ": " + Disk.describe(e), e);
            }
            Disk.delete(leaving);
            shelf.update(folders);
        }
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
        List<DeployedLibrary> byFile = libraries.stream()
                .filter(library -> Disk.name(library.file()).equals(name))
                .toList();
        return byFile.isEmpty()
                ? libraries.stream()
                        .filter(library -> library.name().equals(name))
                        .toList()
                : byFile;
    }
}
