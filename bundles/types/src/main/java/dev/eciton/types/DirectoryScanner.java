package dev.eciton.types;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.types.internal.scan.FolderWalk;
import dev.eciton.types.internal.scan.PathMatcher;
import dev.eciton.types.internal.scan.Patterns;
import dev.eciton.types.internal.scan.Scan;
import dev.eciton.types.internal.scan.Scan.Verdict;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.resources.FileResource;
import dev.eciton.types.selectors.FileSelector;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Finds the files and folders below a base folder that patterns and selectors choose. Names are relative and sorted;
 * the base folder itself has the empty name. What is not included is found by a second, full walk when first asked
 * for. Not thread-safe.
 */
@ConsumerType
public class DirectoryScanner {
    /** How often a link may lead into the same folder on one path, by default. */
    public static final int MAX_LEVELS_OF_SYMLINKS = 5;

    private final @Nullable Project project;
    private @Nullable File basedir;
    private @Nullable List<String> includes;
    private final List<String> excludes = new ArrayList<>();
    private List<FileSelector> selectors = List.of();
    private boolean caseSensitive = true;
    private boolean followSymlinks = true;
    private boolean errorOnMissingDir = true;
    private int maxLevelsOfSymlinks = MAX_LEVELS_OF_SYMLINKS;
    private @Nullable Scan result;
    private @Nullable Scan complete;
    private @Nullable List<Resource> files;
    private @Nullable List<Resource> folders;

    /** A scanner that belongs to no build. */
    public DirectoryScanner() {
        this.project = null;
    }

    /** A scanner that uses a build's default excludes, and notes what it lists and looks for. */
    public DirectoryScanner(Project project) {
        this.project = project;
    }

    public void setBasedir(File basedir) {
        this.basedir = basedir;
    }

    public void setBasedir(String basedir) {
        setBasedir(new File(FileUtils.toNativeSlashes(basedir)));
    }

    /** The base folder, or null for the entries of an archive. */
    public @Nullable File getBasedir() {
        return basedir;
    }

    /** Sets the patterns to include. Null includes everything. */
    public void setIncludes(String @Nullable [] patterns) {
        includes = patterns == null ? null : List.of(patterns);
    }

    public void setExcludes(String @Nullable [] patterns) {
        excludes.clear();
        addExcludes(patterns);
    }

    public void addExcludes(String @Nullable [] patterns) {
        if (patterns != null) {
            Collections.addAll(excludes, patterns);
        }
    }

    public void addDefaultExcludes() {
        excludes.addAll((project == null ? new DefaultExcludes() : DefaultExcludes.of(project)).list());
    }

    public void setSelectors(FileSelector @Nullable [] selectors) {
        this.selectors = selectors == null ? List.of() : List.of(selectors);
    }

    public void setCaseSensitive(boolean caseSensitive) {
        this.caseSensitive = caseSensitive;
    }

    public void setFollowSymlinks(boolean followSymlinks) {
        this.followSymlinks = followSymlinks;
    }

    public boolean isFollowSymlinks() {
        return followSymlinks;
    }

    public void setErrorOnMissingDir(boolean errorOnMissingDir) {
        this.errorOnMissingDir = errorOnMissingDir;
    }

    public void setMaxLevelsOfSymlinks(int levels) {
        this.maxLevelsOfSymlinks = levels;
    }

    /**
     * Scans, and forgets any earlier result.
     *
     * @throws BuildException if the base folder is not one
     */
    public void scan() {
        complete = null;
        files = null;
        folders = null;
        result = find(false);
    }

    final Patterns patterns() {
        return new Patterns(includes, List.copyOf(excludes));
    }

    PathMatcher includeMatcher() {
        return PathMatcher.of(includes == null ? List.of("**") : includes, caseSensitive);
    }

    PathMatcher excludeMatcher() {
        return PathMatcher.of(excludes, caseSensitive);
    }

    Scan find(boolean everything) {
        if (basedir == null) {
            throw new BuildException("The scanner has no folder: call setBasedir first");
        }
        File base = basedir.getAbsoluteFile();
        if (project != null && project.getBuild().getJobs() > 1) {
            PathMatcher included = includeMatcher();
            PathMatcher excluded = excludeMatcher();
            project.getBuild()
                    .getRecorder()
                    .searched(
                            base.toPath(),
                            name -> included.matches(name.toString()) && !excluded.matches(name.toString()));
        }
        if (!getResource("").isDirectory()) {
            if (base.exists()) {
                throw new BuildException(base + " is a file, where a directory is to be scanned");
            }
            if (errorOnMissingDir) {
                throw new BuildException("Cannot scan " + base + ", which does not exist");
            }
            return new Scan();
        }
        Predicate<String> selector = name -> everything || selectors.isEmpty() || isSelected(base, name);
        FolderWalk.Rules rules =
                new FolderWalk.Rules(caseSensitive, selector, followSymlinks, maxLevelsOfSymlinks, everything);
        return new FolderWalk(project, rules).run(base.toPath(), patterns());
    }

    private boolean isSelected(File base, String name) {
        File file = name.isEmpty() ? base : new File(base, name);
        for (FileSelector selector : selectors) {
            if (!selector.isSelected(base, name, file)) {
                return false;
            }
        }
        return true;
    }

    List<Resource> resources(List<Scan.Entry> entries) {
        File base = Objects.requireNonNull(basedir).getAbsoluteFile();
        List<Resource> resources = new ArrayList<>(entries.size());
        for (Scan.Entry entry : entries) {
            boolean misread = File.separatorChar == '/' && entry.name().indexOf('\\') >= 0;
            FileResource resource = misread
                    ? new FileResource(base, entry.name())
                    : new FileResource(base, entry.name(), entry.attributes());
            if (project != null) {
                resource.setProject(project);
                if (misread) {
                    project.log(
                            new File(base, entry.name()) + " is looked for as " + resource.getFile()
                                    + ", since Ant takes a backslash for a slash. Rename it.",
                            Project.MSG_WARN);
                }
            }
            resources.add(resource);
        }
        return Collections.unmodifiableList(resources);
    }

    /** The included files, which carry the attributes that the scan read. A backslash in a name counts as a slash. */
    public List<Resource> getIncludedFileResources() {
        if (files == null) {
            files = resources(result().get(Verdict.INCLUDED, false));
        }
        return files;
    }

    /** The included folders, parents before their children. */
    public List<Resource> getIncludedDirectoryResources() {
        if (folders == null) {
            folders = resources(result().get(Verdict.INCLUDED, true));
        }
        return folders;
    }

    public String[] getIncludedFiles() {
        return names(result().get(Verdict.INCLUDED, false));
    }

    public String[] getIncludedDirectories() {
        return names(result().get(Verdict.INCLUDED, true));
    }

    public int getIncludedFilesCount() {
        return result().get(Verdict.INCLUDED, false).size();
    }

    public int getIncludedDirsCount() {
        return result().get(Verdict.INCLUDED, true).size();
    }

    /** The files that no include pattern matches. */
    public String[] getNotIncludedFiles() {
        return names(complete().get(Verdict.NOT_INCLUDED, false));
    }

    public String[] getNotIncludedDirectories() {
        return names(complete().get(Verdict.NOT_INCLUDED, true));
    }

    /** The files that both an include and an exclude pattern match, and the links to files that were not followed. */
    public String[] getExcludedFiles() {
        return names(complete().get(Verdict.EXCLUDED, false));
    }

    public String[] getExcludedDirectories() {
        return names(complete().get(Verdict.EXCLUDED, true));
    }

    /** The files that the patterns choose and a selector refuses. */
    public String[] getDeselectedFiles() {
        return names(result().get(Verdict.DESELECTED, false));
    }

    public String[] getDeselectedDirectories() {
        return names(result().get(Verdict.DESELECTED, true));
    }

    /** The absolute names of the links that the patterns choose and the scan did not follow. */
    public String[] getNotFollowedSymlinks() {
        return result().notFollowed().toArray(new String[0]);
    }

    /** True only if the scan saw, and included, everything below the base folder. */
    public boolean isEverythingIncluded() {
        return result().isEverythingIncluded();
    }

    /** The resource of a name below the base folder, whether it exists or not. */
    public Resource getResource(String name) {
        FileResource resource = new FileResource(basedir, name);
        if (project != null) {
            resource.setProject(project);
        }
        return resource;
    }

    private Scan result() {
        if (result == null) {
            throw new IllegalStateException("There is no result before scan() has run");
        }
        return result;
    }

    private Scan complete() {
        if (complete == null) {
            complete = find(true);
        }
        return complete;
    }

    private static String[] names(List<Scan.Entry> entries) {
        String[] names = new String[entries.size()];
        for (int i = 0; i < names.length; i++) {
            names[i] = entries.get(i).name();
        }
        return names;
    }
}
