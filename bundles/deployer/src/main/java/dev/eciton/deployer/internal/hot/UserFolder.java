package dev.eciton.deployer.internal.hot;

import dev.eciton.api.BuildException;
import dev.eciton.api.deploy.DeployedLibrary;
import dev.eciton.deployer.internal.content.DeployScan;
import dev.eciton.deployer.internal.content.Identity;
import dev.eciton.deployer.internal.store.Disk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

    /** Deploys all of them or none, and gives their libraries. */
    public List<DeployedLibrary> deploy(List<Arrival> arrivals) {
        try {
            arrivals.forEach(Arrival::copy);
            return change(update -> exchange(arrivals, update));
        } finally {
            arrivals.forEach(Arrival::discard);
        }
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
    private static List<DeployedLibrary> exchange(List<Arrival> arrivals, Supplier<List<DeployedLibrary>> update) {
        boolean inService = false;
        try {
            arrivals.forEach(Arrival::place);
            List<DeployedLibrary> all = update.get();
            List<DeployedLibrary> arrived =
                    arrivals.stream().map(arrival -> arrival.findIn(all)).toList();
            inService = true;
            arrivals.forEach(Arrival::accept);
            return arrived;
        } finally {
            if (!inService) {
                // Backwards, because two may have one name.
                for (int i = arrivals.size() - 1; i >= 0; i--) {
                    arrivals.get(i).withdraw();
                }
                update.get();
            }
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
