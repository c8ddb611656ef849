package dev.eciton.tasks.files.internal.copy;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.files.internal.Words;
import dev.eciton.tasks.files.internal.delete.Removal;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.io.ResourceCopier;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Makes a folder hold what resource collections hold, and nothing else.")
public final class Sync extends Task {
    private final List<ResourceCollection> collections = new ArrayList<>();
    private @Nullable Preserved preserved;
    private @Nullable File todir;
    private boolean overwrite;
    private boolean includeEmptyDirs;
    private boolean failOnError = true;
    private boolean verbose;
    private long granularity = FileUtils.DEFAULT_GRANULARITY;

    @Doc("The folder.")
    public void setTodir(File todir) {
        this.todir = todir;
    }

    @Doc("Replaces files that are up to date too.")
    public void setOverwrite(boolean overwrite) {
        this.overwrite = overwrite;
    }

    @Doc("Makes and keeps the included folders that hold no file.")
    public void setIncludeEmptyDirs(boolean includeEmptyDirs) {
        this.includeEmptyDirs = includeEmptyDirs;
    }

    @Doc("Whether a missing source or a failed write stops the build. Default true.")
    public void setFailOnError(boolean failOnError) {
        this.failOnError = failOnError;
    }

    @Doc("Logs each file that is copied.")
    public void setVerbose(boolean verbose) {
        this.verbose = verbose;
    }

    @Doc("By how many milliseconds a source must be newer than its target. Default 1000.")
    public void setGranularity(long granularity) {
        this.granularity = granularity;
    }

    @Doc("Sources.")
    public void add(ResourceCollection collection) {
        collections.add(collection);
    }

    @Doc("What stays in the folder although no source has it.")
    public void addPreserveInTarget(Preserved patterns) {
        if (preserved != null) {
            throw new BuildException("<sync> takes one <preserveintarget>; put all patterns into it");
        }
        preserved = patterns;
    }

    @Override
    public void execute() {
        if (todir == null) {
            throw new BuildException("<sync> needs a todir");
        }
        if (collections.isEmpty()) {
            throw new BuildException("<sync> has no sources: nest a resource collection");
        }
        Problems problems = new Problems(this, failOnError, false);
        Removal removal = new Removal(this, failOnError, false);
        Plan plan = new Plan(problems, overwrite, todir, Plan.Naming.unchanged());
        for (ResourceCollection collection : collections) {
            plan.add(collection, false);
        }
        if (problems.files().isDirectory(todir.toPath())
                && !removal.isEmptyFolder(todir.toPath())
                && plan.dropAbsoluteNames()) {
            log(
                    "The entries of a path have absolute names, so none stays in " + todir
                            + ", as in Ant. Use a <fileset>.",
                    Project.MSG_WARN);
        }
        Orphans orphans = new Orphans(plan, includeEmptyDirs, problems.files());
        if (problems.files().isDirectory(todir.toPath())) {
            if (preserved != null) {
                preserved.protect(todir, orphans, includeEmptyDirs);
            }
            orphans.find();
        }

        remove(orphans.inTheWay(), removal);
        ResourceCopier copier = new ResourceCopier(getProject()).preserveLastModified(true);
        new Copying(problems, () -> copier, overwrite, true, true, verbose ? Project.MSG_INFO : Project.MSG_VERBOSE)
                .run(plan, granularity, includeEmptyDirs);
        remove(orphans.others(), removal);
        report(orphans.count(Orphans.Kind.FOLDER), "dangling directory");
        report(orphans.count(Orphans.Kind.FILE), "dangling file");
        report(orphans.count(Orphans.Kind.EMPTY_FOLDER), "empty directory");
    }

    private void remove(List<Path> paths, Removal removal) {
        for (Path path : paths) {
            Bulk.checkInterrupted();
            log("Removing orphan: " + path, Project.MSG_DEBUG);
            removal.delete(path);
        }
    }

    private void report(int count, String what) {
        if (count == 0) {
            log("NO " + what + " to remove from " + todir, Project.MSG_VERBOSE);
        } else {
            log("Removed " + Words.count(count, what) + " from " + todir);
        }
    }
}
