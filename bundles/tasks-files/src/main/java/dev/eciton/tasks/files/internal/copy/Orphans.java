package dev.eciton.tasks.files.internal.copy;

import dev.eciton.api.BuildException;
import dev.eciton.tasks.files.internal.Folders;
import dev.eciton.tasks.files.internal.Words;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileAccess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what a folder holds beyond a plan's targets. A link that is no target is an orphan itself, and is not followed. */
final class Orphans {
    enum Kind {
        FILE,
        FOLDER,
        EMPTY_FOLDER
    }

    private final FileAccess access;
    private final Path root;
    private final Set<Path> targetFiles = new HashSet<>();
    private final Set<Path> targetFolders = new HashSet<>();
    private final Set<Path> preserved = new HashSet<>();
    /** The folders that a source or a pattern names, and whether they stay when they are empty. */
    private final Map<Path, Boolean> namedFolders = new HashMap<>();

    private final List<Path> inTheWay = new ArrayList<>();
    private final List<Path> others = new ArrayList<>();
    private final int[] counts = new int[Kind.values().length];

    Orphans(Plan plan, boolean emptyFolders, FileAccess access) {
        this.access = access;
        root = plan.destination().toPath().normalize();
        for (Mapping file : plan.files()) {
            Path target = file.targets().get(0).toPath().normalize();
            targetFiles.add(target);
            needFolder(target.getParent());
        }
        for (Mapping folder : plan.folders()) {
            Path target = folder.targets().get(0).toPath().normalize();
            namedFolders.put(target, emptyFolders);
            if (emptyFolders) {
                needFolder(target);
            }
        }
    }

    private void needFolder(@Nullable Path folder) {
        Path next = folder;
        while (next != null && targetFolders.add(next)) {
            next = next.getParent();
        }
    }

    void preserve(Set<String> files, Set<String> folders, boolean emptyFolders) {
        for (String name : files) {
            preserveWithLinksTo(root.resolve(name));
        }
        for (String name : folders) {
            preserveWithLinksTo(root.resolve(name));
            namedFolders.put(root.resolve(name), emptyFolders);
        }
    }

    /** Any step on the way to a path may be a link, without which the path would be gone. */
    private void preserveWithLinksTo(Path path) {
        Path next = path;
        while (next != null && preserved.add(next)) {
            next = next.getParent();
        }
    }

    void find() {
        try {
            visitChildren(root, others);
        } catch (IOException e) {
            throw new BuildException("Cannot list " + root + ": " + Words.reason(e), e);
        }
    }

    /** Files where a folder is to be, and folders where a file is to be, children first. */
    List<Path> inTheWay() {
        return inTheWay;
    }

    /** All other orphans, children first. */
    List<Path> others() {
        return others;
    }

    int count(Kind kind) {
        return counts[kind.ordinal()];
    }

    /** Tells whether anything in a folder stays. */
    private boolean visitChildren(Path folder, List<Path> orphans) throws IOException {
        Bulk.checkInterrupted();
        boolean stays = false;
        for (Path child : access.list(folder)) {
            stays |= Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)
                    ? visitFolder(child, targetFiles.contains(child) ? inTheWay : orphans)
                    : visitFile(child, orphans);
        }
        return stays;
    }

    private boolean visitFolder(Path folder, List<Path> orphans) throws IOException {
        if (visitChildren(folder, orphans)
                || targetFolders.contains(folder)
                || namedFolders.getOrDefault(folder, false)) {
            return true;
        }
        orphans.add(folder);
        counts[(namedFolders.containsKey(folder) ? Kind.EMPTY_FOLDER : Kind.FOLDER).ordinal()]++;
        return false;
    }

    private boolean visitFile(Path file, List<Path> orphans) throws IOException {
        boolean folderWanted = targetFolders.contains(file);
        if (folderWanted && Files.isDirectory(file)) {
            // The plan writes through this link. Only the plan's own folders are entered so, which ends any loop.
            if (!Folders.overlap(file.toRealPath(), root.toRealPath())) {
                visitChildren(file, orphans);
            }
            return true;
        }
        if (targetFiles.contains(file) || preserved.contains(file)) {
            return true;
        }
        (folderWanted ? inTheWay : orphans).add(file);
        counts[Kind.FILE.ordinal()]++;
        return false;
    }
}
