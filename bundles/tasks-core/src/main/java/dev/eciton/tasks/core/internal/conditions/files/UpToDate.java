package dev.eciton.tasks.core.internal.conditions.files;

import dev.eciton.api.BuildException;
import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.types.FileSet;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.io.ResourceUtils;
import dev.eciton.types.mappers.FileNameMapper;
import dev.eciton.types.options.MapperOption;
import dev.eciton.types.options.TakesMapper;
import dev.eciton.types.resources.Union;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Sets a property, or holds, if no source is newer than its targets.")
public final class UpToDate extends Task implements Condition, TakesMapper {
    private final MapperOption mapper = new MapperOption();
    private final List<FileSet> sourceSets = new ArrayList<>();
    private final List<Union> sourceGroups = new ArrayList<>();
    private @Nullable File srcFile;
    private @Nullable File targetFile;
    private @Nullable String property;
    private String value = "true";

    @Doc("Source files, whose targets are relative to the set's folder.")
    public void addSrcfiles(FileSet nested) {
        sourceSets.add(nested);
    }

    @Doc("Source resources.")
    public void addSrcResources(Union nested) {
        sourceGroups.add(nested);
    }

    @Doc("The one source file.")
    public void setSrcFile(File srcFile) {
        this.srcFile = srcFile;
    }

    @Doc("The one target file.")
    public void setTargetFile(File targetFile) {
        this.targetFile = targetFile;
    }

    @Doc("The property to set.")
    public void setProperty(String property) {
        this.property = property;
    }

    @Doc("Its value; true by default.")
    public void setValue(String value) {
        this.value = value;
    }

    @Override
    public MapperOption mapperOption() {
        return mapper;
    }

    @Override
    public void execute() {
        String name = Attributes.required(property, "<uptodate> as a task needs the attribute property");
        if (eval()) {
            getProject().setNewProperty(name, value);
            log(
                    !mapper.isGiven()
                            ? "File \"" + targetFile + "\" is up-to-date."
                            : "All target files are up-to-date.",
                    Project.MSG_VERBOSE);
        }
    }

    @Override
    public boolean eval() {
        check();
        FileAccess files = FileAccess.of(getProject());
        if (targetFile != null && !files.exists(targetFile.toPath())) {
            log("The targetfile \"" + targetFile + "\" does not exist.", Project.MSG_VERBOSE);
            return false;
        }
        FileNameMapper targets = mapper.orElse(FileNameMapper.merge(String.valueOf(targetFile)));
        if (srcFile != null) {
            if (!files.exists(srcFile.toPath())) {
                throw new BuildException("The srcfile " + srcFile + " does not exist");
            }
            if (!mapper.isGiven() && targetFile != null) {
                return srcFile.lastModified() <= targetFile.lastModified();
            }
            return areCurrent(
                    new Resource(srcFile.getPath(), true, srcFile.lastModified()),
                    targets,
                    getProject().getBuild().getWorkingDir());
        }
        return sourceSets.stream()
                        .allMatch(set -> areCurrent(
                                set, targets, set.getDirectoryScanner().getBasedir()))
                && sourceGroups.stream().allMatch(group -> areCurrent(group, targets, null));
    }

    private void check() {
        boolean nested = !sourceSets.isEmpty() || !sourceGroups.isEmpty();
        if (!nested && srcFile == null) {
            throw new BuildException("<uptodate> has no sources: give it srcfile, <srcfiles> or <srcresources>");
        }
        if (nested && srcFile != null) {
            throw new BuildException("<uptodate> has both srcfile and nested sources: move that file among them");
        }
        if (targetFile == null && !mapper.isGiven()) {
            throw new BuildException("<uptodate> has no target: give it targetfile or a mapper");
        }
    }

    private boolean areCurrent(ResourceCollection sources, FileNameMapper targets, @Nullable File base) {
        return ResourceUtils.selectOutOfDateSources(this, sources, targets, base, FileUtils.DEFAULT_GRANULARITY)
                .isEmpty();
    }
}
