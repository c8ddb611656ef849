package dev.eciton.tasks.files.internal.copy;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.tasks.files.internal.Words;
import dev.eciton.tasks.files.internal.delete.Removal;
import dev.eciton.types.DirectoryScanner;
import dev.eciton.types.FileSet;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.io.FileUtils;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

@Doc("Moves files and folders.")
public final class Move extends Transfer {
    private boolean performGcOnFailedDelete = File.separatorChar == '\\';

    @Doc("Collects garbage before a second try to delete a source.")
    public void setPerformGcOnFailedDelete(boolean performGcOnFailedDelete) {
        this.performGcOnFailedDelete = performGcOnFailedDelete;
    }

    public Move() {
        setOverwrite(true);
    }

    @Override
    void transfer(Order order, Plan plan, Copying copying) {
        for (ResourceCollection collection : order.collections()) {
            if (!collection.isFilesystemOnly()) {
                throw new BuildException("<move> takes only files, and a nested collection holds other resources")
                        .withHint("Use <copy> for those.");
            }
        }
        Moving moving = new Moving(copying, order.force(), new Removal(this, true, performGcOnFailedDelete));
        File file = order.file();
        boolean isFolder = file != null && copying.problems().files().isDirectory(file.toPath());
        if (file != null && !isFolder && file.exists()) {
            plan.add(file, order.targetOf(file));
        } else if (file != null && !isFolder) {
            copying.problems().missing("Cannot move " + file + ", which does not exist");
        }
        // All is scanned before any folder is renamed, since one set may lie in another.
        List<DirectoryScanner> wholeFolders = new ArrayList<>();
        for (ResourceCollection collection : order.collections()) {
            DirectoryScanner scan = collection instanceof FileSet set ? plan.scan(set) : null;
            if (!(collection instanceof FileSet)) {
                plan.add(collection, true);
            } else if (scan != null && ((FileSet) collection).hasPatterns()) {
                plan.add(scan);
            } else if (scan != null) {
                wholeFolders.add(scan);
            }
        }
        if (file != null && isFolder) {
            moveFolder(file, order, moving);
        }
        boolean renamed = isFolder;
        for (DirectoryScanner scan : wholeFolders) {
            if (movedAsWhole(scan, order, moving)) {
                renamed = true;
            } else if (!renamed || scan.getResource("").isExists()) {
                if (order.renames() || !scan.isEverythingIncluded()) {
                    plan.add(scan);
                } else {
                    plan.addWhole(scan);
                }
            }
        }
        moving.run(plan, order.granularity(), order.emptyFolders(), renamed);
    }

    /** Renames the folder of a file set that has no patterns and leaves nothing out, if that can be done. Its links then stay links. */
    private boolean movedAsWhole(DirectoryScanner scan, Order order, Moving moving) {
        File folder = scan.getBasedir();
        if (order.renames()
                || folder == null
                || !scan.isEverythingIncluded()
                || !folder.isDirectory()
                || !moving.renameFolder(folder, order.todir())) {
            return false;
        }
        if (scan.getIncludedFilesCount() > 0) {
            log("Moving " + Words.count(scan.getIncludedFilesCount(), "file") + " to " + order.todir());
        }
        return true;
    }

    /** Renames a folder; or as Ant does, where that cannot be done, moves it as a file set. */
    private void moveFolder(File folder, Order order, Moving moving) {
        Problems problems = moving.copying().problems();
        File target = order.targetOf(folder);
        if (problems.files().isFile(target.toPath())) {
            if (!Files.isSymbolicLink(target.toPath())) {
                if (!moving.copying().overwrite()
                        || moving.copying().copier().isFiltering()
                        || FileUtils.isLeadingPath(folder, target)) {
                    problems.failed(
                            "Cannot move the directory " + folder + " to " + target,
                            new IOException("that is a file, and would be lost"));
                    return;
                }
                log("The folder " + folder + " takes the place of the file " + target + ".", Project.MSG_WARN);
            }
            moving.removal().delete(target.toPath());
        }
        if (moving.renameFolder(folder, target)) {
            return;
        }
        FileSet content = new FileSet();
        content.setProject(getProject());
        content.setDir(folder);
        DirectoryScanner scan = content.getDirectoryScanner();
        if (!scan.isEverythingIncluded()) {
            log(
                    folder
                            + " cannot be renamed in one step, so what the default excludes match stays there, as in Ant.",
                    Project.MSG_WARN);
        }
        Plan plan = new Plan(problems, moving.copying().overwrite(), target, Plan.Naming.unchanged());
        plan.add(scan);
        moving.run(plan, order.granularity(), order.emptyFolders(), false);
    }
}
