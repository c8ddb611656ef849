package dev.eciton.tasks.files.internal.copy;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.tasks.files.internal.Words;
import dev.eciton.tasks.files.internal.delete.Removal;
import dev.eciton.types.DirectoryScanner;
import dev.eciton.types.FileSet;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.mappers.FileNameMapper;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.LinkOption;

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
                throw new BuildException("Only FileSystem resources are supported.");
            }
        }
        Moving moving = new Moving(copying, order.force(), new Removal(this, true, performGcOnFailedDelete));
        File file = order.file();
        if (file != null && Files.isDirectory(file.toPath(), LinkOption.NOFOLLOW_LINKS)) {
            if (!moving.renameFolder(file, order.targetOf(file))) {
                moving.run(planOfTree(file, order.targetOf(file), copying), order.granularity(), true);
            }
        } else if (file != null && Files.exists(file.toPath(), LinkOption.NOFOLLOW_LINKS)) {
            plan.add(new FileResource(file), order.targetOf(file));
        } else if (file != null) {
            copying.problems().missing("Warning: Could not find file " + file + " to copy.");
        }
        for (ResourceCollection collection : order.collections()) {
            if (collection instanceof FileSet set
                    && file == null
                    && order.collections().size() == 1
                    && !order.renames()) {
                DirectoryScanner scan = plan.scan(set);
                if (scan == null || movedAsWhole(scan, order, moving)) {
                    return;
                }
                plan.add(scan);
            } else {
                plan.add(collection);
            }
        }
        moving.run(plan, order.granularity(), order.emptyFolders());
    }

    /** Moves a file set that leaves nothing out as the folder that it is, so that its links stay links. */
    private boolean movedAsWhole(DirectoryScanner scan, Order order, Moving moving) {
        File folder = scan.getBasedir();
        if (folder == null
                || !scan.isEverythingIncluded()
                || moving.copying().copier().isFiltering()
                || !Files.isDirectory(folder.toPath(), LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        if (!moving.renameFolder(folder, order.todir())) {
            moving.run(planOfTree(folder, order.todir(), moving.copying()), order.granularity(), true);
        } else if (scan.getIncludedFilesCount() > 0) {
            log("Moving " + Words.count(scan.getIncludedFilesCount(), "file") + " to " + order.todir());
        }
        return true;
    }

    private Plan planOfTree(File folder, File target, Copying copying) {
        if (target.isFile()) {
            throw new BuildException("Cannot move the directory " + folder + " to " + target + ", which is a file");
        }
        DirectoryScanner scan = new DirectoryScanner(getProject());
        scan.setBasedir(folder);
        scan.setFollowSymlinks(false);
        scan.scan();
        Plan plan = new Plan(copying.problems(), target, FileNameMapper.identity(), false);
        plan.add(scan);
        for (String link : scan.getNotFollowedSymlinks()) {
            plan.add(
                    new FileResource(new File(link)),
                    new File(target, FileUtils.removeLeadingPath(folder, new File(link))));
        }
        return plan;
    }
}
