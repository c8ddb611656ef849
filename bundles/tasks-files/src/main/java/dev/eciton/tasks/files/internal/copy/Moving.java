package dev.eciton.tasks.files.internal.copy;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.tasks.files.internal.Folders;
import dev.eciton.tasks.files.internal.Words;
import dev.eciton.tasks.files.internal.delete.Removal;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileReplacement;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.io.ResourceCopier;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;

/** Carries out the moves of a plan. A source goes only once all its targets are whole. */
record Moving(Copying copying, boolean force, Removal removal) {
    /** Moves a folder in one step, if that can be done. */
    boolean renameFolder(File folder, File target) {
        if (copying.copier().isFiltering()
                || Files.exists(files().probed(target.toPath()), LinkOption.NOFOLLOW_LINKS)
                || FileUtils.isLeadingPath(folder, target)) {
            return false;
        }
        log("Attempting to rename dir: " + folder + " to " + target);
        try {
            Folders.create(copying.problems().project(), target.toPath().getParent());
            Files.move(folder.toPath(), target.toPath(), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            return false;
        }
        noteTree(folder.toPath(), target.toPath());
        return true;
    }

    /** Notes each entry of a folder that has been renamed. */
    private void noteTree(Path from, Path to) {
        files().deleted(from);
        files().written(to);
        try {
            for (Path entry : Files.isDirectory(to, LinkOption.NOFOLLOW_LINKS) ? files().list(to) : List.<Path>of()) {
                noteTree(from.resolve(entry.getFileName()), entry);
            }
        } catch (IOException e) {
            copying.problems()
                    .project()
                    .getBuild()
                    .getRecorder()
                    .incomplete("moves " + from + ", which it may not list");
        }
    }

    /** @param afterRenaming whether a folder has been renamed since the plan was made, with what it held */
    void run(Plan plan, long granularity, boolean emptyFolders, boolean afterRenaming) {
        List<Mapping> folders = emptyFolders ? plan.dueFolders() : List.of();
        List<Mapping> mappings = plan.due(granularity).stream()
                .filter(mapping -> !afterRenaming
                        || Files.exists(files().probed(fileOf(mapping).toPath()), LinkOption.NOFOLLOW_LINKS))
                .toList();
        if (!mappings.isEmpty()) {
            copying.problems()
                    .task()
                    .log("Moving " + Words.count(mappings.size(), "file") + " to " + plan.destination());
        }
        boolean independent = Copying.areIndependent(mappings);
        // Whether a link still leads anywhere depends on what has been moved before it.
        boolean anyOrder = independent
                && mappings.stream()
                        .noneMatch(mapping -> Files.isSymbolicLink(
                                files().probed(fileOf(mapping).toPath())));
        copying.each(independent ? mappings : inSafeOrder(mappings), anyOrder, mapping -> {
            if (anyOrder || files().exists(fileOf(mapping).toPath())) {
                move(mapping);
            } else {
                copying.problems()
                        .task()
                        .log(fileOf(mapping) + " leads nowhere, and stays where it is.", Project.MSG_WARN);
            }
        });
        if (emptyFolders) {
            copying.createFolders(plan, folders, "Moved");
            removeEmptied(plan.folders());
        }
    }

    /** Puts each file that is itself to be moved before the moves that replace it. */
    private static List<Mapping> inSafeOrder(List<Mapping> mappings) {
        Map<File, List<Mapping>> waitingFor = new HashMap<>();
        for (Mapping mapping : mappings) {
            waitingFor.put(fileOf(mapping), new ArrayList<>());
        }
        Map<File, Integer> obstacles = new HashMap<>();
        List<Mapping> ordered = new ArrayList<>();
        for (Mapping mapping : mappings) {
            for (File target : mapping.targets()) {
                List<Mapping> waiting = waitingFor.get(target);
                if (waiting != null && !target.equals(fileOf(mapping))) {
                    waiting.add(mapping);
                    obstacles.merge(fileOf(mapping), 1, Integer::sum);
                }
            }
            if (!obstacles.containsKey(fileOf(mapping))) {
                ordered.add(mapping);
            }
        }
        for (int i = 0; i < ordered.size(); i++) {
            for (Mapping freed : waitingFor.getOrDefault(fileOf(ordered.get(i)), List.of())) {
                if (obstacles.computeIfPresent(fileOf(freed), (file, count) -> count == 1 ? null : count - 1) == null) {
                    ordered.add(freed);
                }
            }
        }
        if (!obstacles.isEmpty()) {
            throw new BuildException(
                    "Cannot move files onto each other in a circle: " + new TreeSet<>(obstacles.keySet()));
        }
        return ordered;
    }

    private static File fileOf(Mapping mapping) {
        return Objects.requireNonNull(mapping.file());
    }

    private void move(Mapping mapping) {
        File source = fileOf(mapping);
        List<File> targets = mapping.targets();
        boolean mayLeave = !targets.contains(source);
        for (File target : targets.subList(0, targets.size() - 1)) {
            mayLeave &= copying.copy(mapping, target);
        }
        File last = targets.get(targets.size() - 1);
        try {
            if (!mayLeave) {
                copying.copy(mapping, last);
            } else if (!copying.copier().isFiltering()) {
                rename(source, last);
            } else if (copying.copy(mapping, last) && !Files.isSameFile(source.toPath(), last.toPath())) {
                removal.delete(source.toPath());
            }
        } catch (IOException e) {
            copying.problems().failed("Cannot move " + source + " to " + last, e);
        }
    }

    private void rename(File source, File target) throws IOException {
        Path from = source.toPath();
        Path to = target.toPath();
        log("Attempting to rename: " + source + " to " + target);
        if (!files().exists(to)) {
            Folders.create(copying.problems().project(), to.getParent());
        } else if (Files.isSymbolicLink(from) && source.exists() && Files.isSameFile(from, to)) {
            log("Skipping self-move of " + source);
            return;
        } else if (Files.isDirectory(to, LinkOption.NOFOLLOW_LINKS)) {
            throw new IOException(target + ": Is a directory");
        } else if (!force && !target.canWrite()) {
            throw new IOException("can't replace read-only destination file " + target);
        } else if (Files.isSymbolicLink(from) && target.isFile()) {
            from = files().probed(from.toRealPath());
            copying.problems()
                    .task()
                    .log(
                            source + " is a link and " + target + " exists, so " + from
                                    + " is moved and the link stays, as in Ant.",
                            Project.MSG_WARN);
        }
        try {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException e) {
            moveAcrossFileSystems(from, to);
        }
        files().deleted(from);
        files().written(to);
    }

    private void moveAcrossFileSystems(Path from, Path to) throws IOException {
        if (!Files.isRegularFile(from, LinkOption.NOFOLLOW_LINKS)) {
            Files.move(from, to, StandardCopyOption.REPLACE_EXISTING);
            return;
        }
        // Two mounts of one folder, or a link back to the source: deleting the source would delete the target.
        if (Files.exists(to) && Files.isSameFile(from, to)) {
            log("Skipping self-move of " + from);
            return;
        }
        Project project = copying.problems().task().getProject();
        try (FileReplacement file = FileReplacement.open(project, to, force)) {
            PosixFileAttributeView mode = Files.getFileAttributeView(from, PosixFileAttributeView.class);
            if (mode != null) {
                try {
                    Files.setPosixFilePermissions(
                            file.path(), mode.readAttributes().permissions());
                } catch (FileSystemException e) {
                    log("The file system of " + to + " keeps no permissions");
                }
            }
            new ResourceCopier(project).copy(new FileResource(project, from.toFile()), file.stream());
            file.setLastModified(Files.getLastModifiedTime(from).toMillis());
            file.commit();
        }
        removal.delete(from);
    }

    private void removeEmptied(List<Mapping> folders) {
        NavigableSet<File> sources = new TreeSet<>();
        for (Mapping folder : folders) {
            sources.add(fileOf(folder));
        }
        for (Mapping folder : folders) {
            folder.targets().forEach(sources::remove);
        }
        for (File source : sources.descendingSet()) {
            if (removal.isEmptyFolder(source.toPath())) {
                log("Deleting directory " + source);
                removal.delete(source.toPath());
            }
        }
    }

    private FileAccess files() {
        return copying.problems().files();
    }

    private void log(String message) {
        copying.problems().task().log(message, copying.level());
    }
}
