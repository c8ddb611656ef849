package dev.eciton.tasks.files.internal.delete;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.types.FileList;
import dev.eciton.types.FileSet;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.resources.Union;
import java.io.File;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

@Doc("Deletes all targets if any source is newer than any of them, or if a listed source or target is missing.")
public final class DependSet extends Task {
    private final List<ResourceCollection> sources = new ArrayList<>();
    private final List<ResourceCollection> targets = new ArrayList<>();
    private boolean verbose;

    @Doc("Logs the reason and each deleted file.")
    public void setVerbose(boolean verbose) {
        this.verbose = verbose;
    }

    @Doc("Sources of any kind.")
    public Union createSources() {
        Union union = new Union();
        sources.add(union);
        return union;
    }

    @Doc("Sources.")
    public void addSrcfileset(FileSet files) {
        sources.add(files);
    }

    @Doc("Sources that must exist.")
    public void addSrcfilelist(FileList files) {
        sources.add(files);
    }

    @Doc("Targets, as a path.")
    public dev.eciton.types.Path createTargets() {
        dev.eciton.types.Path path = new dev.eciton.types.Path(getProject());
        targets.add(path);
        return path;
    }

    @Doc("Targets. The folder may be missing.")
    public void addTargetfileset(FileSet files) {
        targets.add(files);
    }

    @Doc("Targets that must exist.")
    public void addTargetfilelist(FileList files) {
        targets.add(files);
    }

    @Override
    public void execute() {
        if (sources.isEmpty()) {
            throw new BuildException("At least one set of source resources must be specified");
        }
        if (targets.isEmpty()) {
            throw new BuildException("At least one set of target files must be specified");
        }
        List<Resource> made = new ArrayList<>();
        for (ResourceCollection collection : targets) {
            File base = collection instanceof FileSet set ? set.getDir() : null;
            if (base == null || FileAccess.of(getProject()).exists(base.toPath())) {
                made.addAll(collection.toList());
            }
        }
        List<Resource> inputs = new ArrayList<>();
        sources.forEach(collection -> inputs.addAll(collection.toList()));
        if (made.isEmpty() || inputs.isEmpty() || isUpToDate(inputs, made)) {
            getProject().getBuild().getRecorder().explain("no target is older than a source");
            return;
        }
        getProject().getBuild().getRecorder().explain("a target is older than a source, or a listed file is missing");
        log("Deleting all target files.", Project.MSG_VERBOSE);
        Delete delete = new Delete();
        delete.bindToOwner(this);
        for (Resource target : made) {
            report("Deleting " + target);
            delete.add(target);
        }
        delete.execute();
    }

    private boolean isUpToDate(List<Resource> inputs, List<Resource> made) {
        if (!allExist(made, "target")) {
            return false;
        }
        Comparator<Resource> byTime = Comparator.comparingLong(Resource::getLastModified);
        Resource oldest = Collections.min(made, byTime);
        report(oldest.toLongString() + " is oldest target file, modified at "
                + Instant.ofEpochMilli(oldest.getLastModified()));
        if (!allExist(inputs, "source")) {
            return false;
        }
        Resource newest = Collections.max(inputs, byTime);
        report(newest.toLongString() + " is newest source, modified at "
                + Instant.ofEpochMilli(newest.getLastModified()));
        return oldest.getLastModified() >= newest.getLastModified();
    }

    private boolean allExist(List<Resource> resources, String role) {
        int missing = 0;
        for (Resource resource : resources) {
            if (!resource.isExists()) {
                missing++;
                report("Expected " + role + " " + resource.toLongString() + " is missing.");
            } else if (resource.getLastModified() > System.currentTimeMillis() + FileUtils.DEFAULT_GRANULARITY) {
                log(
                        resource
                                + " has a time in the future, so it may count as newer in every build. Touch it, or check the clock.",
                        Project.MSG_WARN);
            }
        }
        if (missing > 0) {
            log(missing + " nonexistent " + role + "s", Project.MSG_VERBOSE);
        }
        return missing == 0;
    }

    private void report(String message) {
        log(message, verbose ? Project.MSG_INFO : Project.MSG_VERBOSE);
    }
}
