package dev.eciton.types;

import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.types.selectors.FileSelector;
import java.io.File;
import org.osgi.annotation.versioning.ConsumerType;

/** A task that is itself a file set: it takes patterns and selectors, and supplies the folder. */
@ConsumerType
public abstract class MatchingTask extends Task {
    /** The patterns and selectors that the task was given. It has no folder. */
    protected final FileSet fileset = new FileSet();

    @Override
    public void setProject(Project project) {
        super.setProject(project);
        fileset.setProject(project);
    }

    @Doc("Patterns to include, separated by commas or spaces.")
    public void setIncludes(String includes) {
        fileset.setIncludes(includes);
    }

    @Doc("Patterns to exclude, separated by commas or spaces.")
    public void setExcludes(String excludes) {
        fileset.setExcludes(excludes);
    }

    @Doc("A file with a pattern to include on each line.")
    public void setIncludesfile(File includes) {
        fileset.setIncludesfile(includes);
    }

    @Doc("A file with a pattern to exclude on each line.")
    public void setExcludesfile(File excludes) {
        fileset.setExcludesfile(excludes);
    }

    @Doc("Whether the default excludes apply; by default they do.")
    public void setDefaultexcludes(boolean use) {
        fileset.setDefaultexcludes(use);
    }

    @Doc("Whether letter case counts in patterns; by default it does.")
    public void setCaseSensitive(boolean sensitive) {
        fileset.setCaseSensitive(sensitive);
    }

    @Doc("Whether symbolic links are followed; by default they are.")
    public void setFollowSymlinks(boolean follow) {
        fileset.setFollowSymlinks(follow);
    }

    @Doc("A pattern to include.")
    public PatternSet.NameEntry createInclude() {
        return fileset.createInclude();
    }

    @Doc("A pattern to exclude.")
    public PatternSet.NameEntry createExclude() {
        return fileset.createExclude();
    }

    @Doc("A file with a pattern to include on each line.")
    public PatternSet.PatternFileNameEntry createIncludesFile() {
        return fileset.createIncludesFile();
    }

    @Doc("A file with a pattern to exclude on each line.")
    public PatternSet.PatternFileNameEntry createExcludesFile() {
        return fileset.createExcludesFile();
    }

    @Doc("More patterns.")
    public PatternSet createPatternSet() {
        return fileset.createPatternSet();
    }

    @Doc("A selector that every file must pass.")
    public void add(FileSelector selector) {
        fileset.add(selector);
    }

    public boolean hasSelectors() {
        return fileset.hasSelectors();
    }

    protected final FileSet getImplicitFileSet() {
        return fileset;
    }

    /** A copy of the implicit file set for a folder. The task stays as it is. */
    protected final FileSet getImplicitFileSet(File baseDir) {
        FileSet copy = (FileSet) fileset.clone();
        copy.moveTo(baseDir);
        return copy;
    }

    /** Scans a folder now with the task's patterns and selectors. */
    protected DirectoryScanner getDirectoryScanner(File baseDir) {
        return getImplicitFileSet(baseDir).getDirectoryScanner(getProject());
    }
}
