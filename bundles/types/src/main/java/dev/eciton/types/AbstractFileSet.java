package dev.eciton.types;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.types.internal.runs.Kept;
import dev.eciton.types.internal.scan.Patterns;
import dev.eciton.types.resources.FileResource;
import dev.eciton.types.selectors.FileSelector;
import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A folder with patterns and selectors that choose from what is below it. Every use scans anew; as in Ant, with the
 * patterns that counted at the first.
 */
@ConsumerType
public abstract class AbstractFileSet extends DataType {
    private PatternSet patterns = new PatternSet();
    private List<FileSelector> selectors = new ArrayList<>();
    private @Nullable File dir;
    private @Nullable File file;
    private boolean defaultexcludes = true;
    private boolean caseSensitive = true;
    private boolean followSymlinks = true;
    private int maxLevelsOfSymlinks = DirectoryScanner.MAX_LEVELS_OF_SYMLINKS;
    private boolean errorOnMissingDir = true;
    private volatile @Nullable Kept<Patterns> firstPatterns;
    private volatile boolean warned;

    protected AbstractFileSet() {}

    /** A set that starts with all that another has, or that another stands for. */
    protected AbstractFileSet(AbstractFileSet other) {
        AbstractFileSet source = other.resolved();
        patterns = (PatternSet) source.patterns.clone();
        selectors = new ArrayList<>(source.selectors);
        dir = source.dir;
        defaultexcludes = source.defaultexcludes;
        caseSensitive = source.caseSensitive;
        followSymlinks = source.followSymlinks;
        maxLevelsOfSymlinks = source.maxLevelsOfSymlinks;
        errorOnMissingDir = source.errorOnMissingDir;
        setLocation(other.getLocation());
        if (other.hasProject()) {
            setProject(other.getProject());
        }
    }

    @Doc("The folder to scan.")
    public void setDir(File dir) {
        checkAttributesAllowed();
        if (file != null && !dir.equals(this.dir)) {
            throw dirAndFile();
        }
        this.dir = dir;
    }

    @Doc("A single file, in place of a folder and a pattern.")
    public void setFile(File file) {
        checkAttributesAllowed();
        File parent = file.getAbsoluteFile().getParentFile();
        if (file.equals(this.file)) {
            return;
        }
        if (this.file != null || (dir != null && !dir.equals(parent))) {
            throw dirAndFile();
        }
        this.dir = parent;
        this.file = file;
        patterns.createInclude().setName(file.getName());
    }

    private BuildException dirAndFile() {
        return new BuildException("you can only specify one of the dir and file attributes", getLocation());
    }

    @Doc("Whether the default excludes apply; by default they do.")
    public void setDefaultexcludes(boolean defaultexcludes) {
        checkAttributesAllowed();
        this.defaultexcludes = defaultexcludes;
    }

    @Doc("Whether letter case counts in patterns; by default it does.")
    public void setCaseSensitive(boolean caseSensitive) {
        checkAttributesAllowed();
        this.caseSensitive = caseSensitive;
    }

    @Doc("Whether symbolic links are followed; by default they are.")
    public void setFollowSymlinks(boolean followSymlinks) {
        checkAttributesAllowed();
        this.followSymlinks = followSymlinks;
    }

    @Doc("How often a link may lead into the same folder; by default 5.")
    public void setMaxLevelsOfSymlinks(int maxLevelsOfSymlinks) {
        this.maxLevelsOfSymlinks = maxLevelsOfSymlinks;
    }

    @Doc("Whether a missing folder is an error; by default it is.")
    public void setErrorOnMissingDir(boolean errorOnMissingDir) {
        this.errorOnMissingDir = errorOnMissingDir;
    }

    @Doc("Patterns to include, separated by commas or spaces.")
    public void setIncludes(String includes) {
        checkAttributesAllowed();
        patterns.setIncludes(includes);
    }

    @Doc("Patterns to exclude, separated by commas or spaces.")
    public void setExcludes(String excludes) {
        checkAttributesAllowed();
        patterns.setExcludes(excludes);
    }

    @Doc("A file with a pattern to include on each line.")
    public void setIncludesfile(File includes) {
        checkAttributesAllowed();
        patterns.setIncludesfile(includes);
    }

    @Doc("A file with a pattern to exclude on each line.")
    public void setExcludesfile(File excludes) {
        checkAttributesAllowed();
        patterns.setExcludesfile(excludes);
    }

    @Doc("A pattern to include.")
    public PatternSet.NameEntry createInclude() {
        checkChildrenAllowed();
        return patterns.createInclude();
    }

    @Doc("A pattern to exclude.")
    public PatternSet.NameEntry createExclude() {
        checkChildrenAllowed();
        return patterns.createExclude();
    }

    @Doc("A file with a pattern to include on each line.")
    public PatternSet.PatternFileNameEntry createIncludesFile() {
        checkChildrenAllowed();
        return patterns.createIncludesFile();
    }

    @Doc("A file with a pattern to exclude on each line.")
    public PatternSet.PatternFileNameEntry createExcludesFile() {
        checkChildrenAllowed();
        return patterns.createExcludesFile();
    }

    @Doc("More patterns.")
    public PatternSet createPatternSet() {
        checkChildrenAllowed();
        return patterns.createNested();
    }

    @Doc("A selector that every file must pass.")
    public void add(FileSelector selector) {
        checkChildrenAllowed();
        selectors.add(selector);
    }

    /** Adds patterns to include, each taken whole. */
    public void appendIncludes(String[] includes) {
        for (String pattern : includes) {
            createInclude().setName(pattern);
        }
    }

    /** Adds patterns to exclude, each taken whole. */
    public void appendExcludes(String[] excludes) {
        for (String pattern : excludes) {
            createExclude().setName(pattern);
        }
    }

    public @Nullable File getDir() {
        return resolved().dir;
    }

    public @Nullable File getDir(Project project) {
        return getDir();
    }

    public boolean getDefaultexcludes() {
        return resolved().defaultexcludes;
    }

    public boolean isCaseSensitive() {
        return resolved().caseSensitive;
    }

    public boolean isFollowSymlinks() {
        return resolved().followSymlinks;
    }

    public int getMaxLevelsOfSymlinks() {
        return resolved().maxLevelsOfSymlinks;
    }

    public boolean getErrorOnMissingDir() {
        return errorOnMissingDir && resolved().errorOnMissingDir;
    }

    public boolean hasPatterns() {
        return resolved().patterns.hasPatterns(getProject());
    }

    public boolean hasSelectors() {
        return !resolved().selectors.isEmpty();
    }

    public FileSelector[] getSelectors(Project project) {
        return resolved().selectors.toArray(new FileSelector[0]);
    }

    /** All patterns to include, or null if none is given. */
    public String @Nullable [] mergeIncludes(Project project) {
        return resolved().patterns.getIncludePatterns(project);
    }

    /** All patterns to exclude but the default ones, or null if none is given. */
    public String @Nullable [] mergeExcludes(Project project) {
        return resolved().patterns.getExcludePatterns(project);
    }

    /** Scans now. */
    public DirectoryScanner getDirectoryScanner() {
        return getDirectoryScanner(getProject());
    }

    /** Scans now, with a project's properties. */
    public DirectoryScanner getDirectoryScanner(Project project) {
        if (isReference()) {
            return resolved().getDirectoryScanner(project);
        }
        File folder = required(dir, "<" + getDataTypeName() + "> has no folder: set dir or file");
        if (!new FileResource(project, folder).isDirectory() && (errorOnMissingDir || folder.exists())) {
            throw folder.exists()
                    ? new BuildException(folder.getAbsolutePath() + " is a file, where <" + getDataTypeName()
                            + "> needs a directory")
                    : new BuildException(folder.getAbsolutePath() + " does not exist.")
                            .withHint("Make it first, or set erroronmissingdir=\"false\" on <" + getDataTypeName()
                                    + ">.");
        }
        DirectoryScanner scanner = new DirectoryScanner(project);
        setupDirectoryScanner(scanner, project);
        if (hasProject() && project.equals(getProject())) {
            keepFirstPatterns(scanner);
        }
        scanner.scan();
        return scanner;
    }

    private void keepFirstPatterns(DirectoryScanner scanner) {
        Patterns first = Kept.valueOf(firstPatterns);
        if (first == null) {
            firstPatterns = new Kept<>(getProject(), scanner.patterns());
        } else if (!first.equals(scanner.patterns())) {
            scanner.setIncludes(first.includeArray());
            scanner.setExcludes(first.excludeArray());
            if (!warned) {
                warned = true;
                log(
                        getLocation() + "this <" + getDataTypeName()
                                + "> keeps the patterns of its first use, as in Ant,"
                                + " though others would count now. Declare it again to get those.",
                        Project.MSG_WARN);
            }
        }
    }

    @Override
    protected void checkAttributesAllowed() {
        super.checkAttributesAllowed();
        firstPatterns = null;
    }

    @Override
    protected void checkChildrenAllowed() {
        super.checkChildrenAllowed();
        firstPatterns = null;
    }

    /** Gives a scanner this set's folder, patterns, selectors and options. */
    public void setupDirectoryScanner(DirectoryScanner scanner, Project project) {
        AbstractFileSet source = resolved();
        dieOnCircularReference();
        if (source.dir != null) {
            scanner.setBasedir(source.dir);
        }
        scanner.setIncludes(mergeIncludes(project));
        scanner.setExcludes(mergeExcludes(project));
        if (source.defaultexcludes) {
            scanner.addDefaultExcludes();
        }
        scanner.setSelectors(getSelectors(project));
        scanner.setCaseSensitive(source.caseSensitive);
        scanner.setFollowSymlinks(source.followSymlinks);
        scanner.setMaxLevelsOfSymlinks(source.maxLevelsOfSymlinks);
        scanner.setErrorOnMissingDir(source.errorOnMissingDir);
    }

    /** The set at the end of any chain of references. */
    public final AbstractFileSet resolved() {
        if (isReference()
                && !warned
                && (!errorOnMissingDir || maxLevelsOfSymlinks != DirectoryScanner.MAX_LEVELS_OF_SYMLINKS)) {
            warned = true;
            log(
                    getLocation()
                            + "beside refid, erroronmissingdir and maxlevelsofsymlinks do not change the scan, as in Ant. Set them on \""
                            + getRefid() + "\".",
                    Project.MSG_WARN);
        }
        return isReference() ? getRef().resolved() : this;
    }

    /** The set that {@code refid} names. */
    protected AbstractFileSet getRef() {
        return getCheckedRef(getClass());
    }

    @Override
    protected Collection<?> nestedElements() {
        return selectors;
    }

    /** A copy that can be given more patterns and selectors. Of a reference, it copies the set that it stands for. */
    @Override
    public Object clone() {
        if (isReference()) {
            return resolved().clone();
        }
        AbstractFileSet copy = (AbstractFileSet) super.clone();
        copy.patterns = (PatternSet) patterns.clone();
        copy.selectors = new ArrayList<>(selectors);
        copy.firstPatterns = null;
        return copy;
    }

    /** Points a copy at another folder. */
    final void moveTo(File folder) {
        dir = folder;
        file = null;
    }

    /** The names of the included files, joined by semicolons. */
    @Override
    public String toString() {
        return String.join(";", getDirectoryScanner().getIncludedFiles());
    }
}
