package dev.eciton.tasks.files.internal.delete;

import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.files.internal.Folders;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileAccess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/**
 * Deletes a folder and all below it, level by level on several threads. As Ant's manual says, it empties the folders that
 * links lead to; but not one that holds the tree itself, which is a loop.
 */
final class TreeRemoval {
    private static final int FOLDERS_PER_THREAD = 2;

    /** Freeing a file's blocks may wait for the disk. */
    private static final int MOST_THREADS = Math.max(8, Runtime.getRuntime().availableProcessors());

    private final Task task;
    private final Removal removal;
    private final int level;
    private final List<Path> entered = new ArrayList<>();

    TreeRemoval(Task task, Removal removal, int level) {
        this.task = task;
        this.removal = removal;
        this.level = level;
    }

    void remove(Path root) throws IOException {
        Path real = root.toRealPath();
        if (!isEntered(real)) {
            entered.add(real);

            empty(root);
        }
        removeFolder(root);
    }

    private boolean isEntered(Path real) {
        for (Path earlier : entered) {
            if (Folders.overlap(real, earlier)) {
                return true;
            }
        }
        return false;
    }

    private void empty(Path root) throws IOException {
        int perThread = level == Project.MSG_INFO ? Integer.MAX_VALUE : FOLDERS_PER_THREAD;
        Deque<List<Path>> levels = new ArrayDeque<>();
        List<Path> links = Collections.synchronizedList(new ArrayList<>());
        for (List<Path> folders = List.of(root); !folders.isEmpty(); ) {
            List<Path> below = Collections.synchronizedList(new ArrayList<>());
            Bulk.forEach(folders, perThread, MOST_THREADS, folder -> removeFiles(folder, below, links));
            levels.push(below);
            folders = below;
        }
        for (Path link : links) {
            if (Files.isDirectory(link)) {
                remove(link);
            } else {
                removeFolder(link);
            }
        }
        for (List<Path> folders : levels) {
            Bulk.forEach(folders, Math.max(perThread, 16), this::removeFolder);
        }
    }

    private void removeFiles(Path folder, List<Path> folders, List<Path> links) {
        List<Path> children;
        try {
            children = FileAccess.of(task.getProject()).list(folder);
        } catch (IOException e) {
            // Deleting the folder either works all the same or reports it.
            return;
        }
        for (Path child : children) {
            Bulk.checkInterrupted();
            if (Files.isDirectory(child)) {
                (Files.isSymbolicLink(child) ? links : folders).add(child);
            } else {
                task.log("Deleting ".concat(child.toString()), level);
                removal.delete(child);
            }
        }
    }

    private void removeFolder(Path folder) {
        task.log("Deleting directory ".concat(folder.toString()), level);
        removal.delete(folder);
    }
}
