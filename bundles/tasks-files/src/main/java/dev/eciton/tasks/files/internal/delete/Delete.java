package dev.eciton.tasks.files.internal.delete;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.tasks.files.internal.Words;
import dev.eciton.types.DirectoryScanner;
import dev.eciton.types.FileSet;
import dev.eciton.types.MatchingTask;
import dev.eciton.types.PatternSet;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.resources.FileProvider;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

@Doc("Deletes a file, a folder with all below it, or what resource collections hold.")
public final class Delete extends MatchingTask {
    private final List<ResourceCollection> collections = new ArrayList<>();
    private boolean narrowed;
    private @Nullable File file;
    private @Nullable File link;
    private @Nullable File dir;
    private boolean verbose;
    private boolean quiet;
    private boolean failOnError = true;
    private boolean includeEmptyDirs;
    private boolean deleteOnExit;
    private boolean removeNotFollowedSymlinks;
    private boolean performGcOnFailedDelete = File.separatorChar == '\\';

    @Doc("A file to delete.")
    public void setFile(File file) {
        this.file = file;
    }

    @Doc("A symbolic link to delete, whatever it points to.")
    public void setLink(File link) {
        this.link = link;
    }

    @Doc("A folder to delete, following links. With patterns or selectors, only what they choose below it.")
    public void setDir(File dir) {
        this.dir = dir;
    }

    @Doc("Logs each file.")
    public void setVerbose(boolean verbose) {
        this.verbose = verbose;
    }

    @Doc("Does not report what cannot be deleted, and goes on. It overrides a failonerror that stands before it.")
    public void setQuiet(boolean quiet) {
        this.quiet = quiet;
        if (quiet) {
            failOnError = false;
        }
    }

    @Doc("Whether a failure stops the build. Default true, unless quiet.")
    public void setFailOnError(boolean failOnError) {
        this.failOnError = failOnError;
    }

    @Doc("Deletes the matched folders of file sets too, if they are empty.")
    public void setIncludeEmptyDirs(boolean includeEmptyDirs) {
        this.includeEmptyDirs = includeEmptyDirs;
    }

    @Doc("Tries again when the build ends, instead of failing.")
    public void setDeleteOnExit(boolean deleteOnExit) {
        this.deleteOnExit = deleteOnExit;
    }

    @Doc("Deletes the links that file sets did not follow.")
    public void setRemoveNotFollowedSymlinks(boolean removeNotFollowedSymlinks) {
        this.removeNotFollowedSymlinks = removeNotFollowedSymlinks;
    }

    @Doc("Collects garbage before a second try.")
    public void setPerformGcOnFailedDelete(boolean performGcOnFailedDelete) {
        this.performGcOnFailedDelete = performGcOnFailedDelete;
    }

    @Doc("Files and empty folders to delete.")
    public void add(ResourceCollection collection) {
        collections.add(collection);
    }

    @Doc("Patterns for what to delete below dir, separated by commas or spaces.")
    @Override
    public void setIncludes(String includes) {
        narrowed = true;
        super.setIncludes(includes);
    }

    @Doc("Patterns for what to keep below dir, separated by commas or spaces.")
    @Override
    public void setExcludes(String excludes) {
        narrowed = true;
        super.setExcludes(excludes);
    }

    @Doc("Whether the default excludes stay. Giving it makes dir a file set.")
    @Override
    public void setDefaultexcludes(boolean use) {
        narrowed = true;
        super.setDefaultexcludes(use);
    }

    @Doc("Whether letter case counts in patterns. Giving it makes dir a file set.")
    @Override
    public void setCaseSensitive(boolean sensitive) {
        narrowed = true;
        super.setCaseSensitive(sensitive);
    }

    @Doc("Whether to follow symbolic links. Giving it makes dir a file set.")
    @Override
    public void setFollowSymlinks(boolean follow) {
        narrowed = true;
        super.setFollowSymlinks(follow);
    }

    @Doc("Patterns for what to delete below dir.")
    @Override
    public PatternSet createPatternSet() {
        narrowed = true;
        return super.createPatternSet();
    }

    @Override
    public void execute() {
        if (file == null && link == null && dir == null && collections.isEmpty()) {
            throw new BuildException(
                    "<delete> has nothing to delete: set file, link or dir, or nest a resource collection");
        }
        if (quiet && failOnError) {
            throw new BuildException("quiet ignores failures, and the failonerror after it asks for them; remove one");
        }
        Removal removal = new Removal(
                this,
                failOnError,
                performGcOnFailedDelete,
                deleteOnExit,
                quiet ? Project.MSG_VERBOSE : Project.MSG_WARN);
        if (file != null) {
            deleteFile(file, removal);
        }
        if (link != null) {
            deleteLink(link, removal);
        }
        List<ResourceCollection> all = new ArrayList<>(collections);
        try {
            if (dir != null && (narrowed || fileset.hasPatterns() || hasSelectors())) {
                if (files().isDirectory(dir.toPath())) {
                    all.add(getImplicitFileSet(dir));
                }
            } else if (dir != null) {
                deleteTree(dir, removal);
            }
            deleteAll(all, removal);
        } catch (IOException e) {
            removal.fail(new BuildException("Cannot delete " + Words.reason(e), e));
        }
    }

    private FileAccess files() {
        return FileAccess.of(getProject());
    }

    private int level() {
        return verbose && !quiet ? Project.MSG_INFO : Project.MSG_VERBOSE;
    }

    private void deleteFile(File target, Removal removal) {
        if (files().isDirectory(target.toPath())) {
            log(target + " is a folder and stays. Use dir to delete it.", level());
        } else if (Files.exists(target.toPath(), LinkOption.NOFOLLOW_LINKS)) {
            log("Deleting: " + target);
            removal.delete(target.toPath());
        } else {
            log("Could not find file " + target + " to delete.", level());
        }
    }

    private void deleteLink(File target, Removal removal) {
        if (Files.isSymbolicLink(files().probed(target.toPath()))) {
            log("Deleting: " + target);
            removal.delete(target.toPath());
        } else {
            log("Could not find link " + target + " to delete.", level());
        }
    }

    private void deleteTree(File folder, Removal removal) throws IOException {
        if (files().isDirectory(folder.toPath())) {
            if (!verbose) {
                log("Deleting directory " + folder);
            }
            new TreeRemoval(this, removal, level()).remove(folder.toPath());

        } else if (Files.isSymbolicLink(folder.toPath()) && !folder.exists()) {
            deleteLink(folder, removal);
        } else {
            getProject().getBuild().getRecorder().explain(folder + " is not there");
        }
    }

    private void deleteAll(List<ResourceCollection> all, Removal removal) throws IOException {
        Choice choice = new Choice(new ArrayList<>(), new ArrayList<>(), new TreeSet<>());
        for (ResourceCollection collection : all) {
            try {
                choose(collection, choice);
            } catch (BuildException e) {
                Bulk.checkInterrupted();
                removal.fail(e);
                if (!(collection instanceof FileSet set && set.isFilesystemOnly())) {
                    log(
                            "So nothing of the nested collections is deleted, as in Ant.",
                            quiet ? Project.MSG_VERBOSE : Project.MSG_WARN);
                    return;
                }
            }
        }
        Bulk.Work<Path> delete = path -> {
            log("Deleting ".concat(path.toString()), level());
            removal.delete(path);
        };
        Bulk.forEach(choice.files, verbose ? Integer.MAX_VALUE : 64, delete);
        Bulk.forEach(choice.links, Integer.MAX_VALUE, delete);
        for (Path folder : choice.folders.descendingSet()) {
            if (removal.isEmptyFolder(folder)) {
                delete.run(folder);
            }
        }
    }

    private void choose(ResourceCollection collection, Choice choice) {
        if (!collection.isFilesystemOnly()) {
            throw new BuildException(
                    "<" + getTaskName() + "> deletes only files, and a nested collection holds other resources");
        }
        if (!(collection instanceof FileSet set)) {
            choice.add(collection.toList());
            return;
        }
        File base = set.getDir();
        if (base == null) {
            throw new BuildException("A nested <fileset> has no folder: set its dir or file");
        }
        if (!files().isDirectory(base.toPath())) {
            String missing = "A nested <fileset> names the folder " + base + ", which does not exist";
            if (set.getErrorOnMissingDir() && failOnError) {
                throw new BuildException(missing)
                        .withHint("Set erroronmissingdir=\"false\" on it, or quiet=\"true\" here.");
            }
            log(missing, level());
            return;
        }
        DirectoryScanner scan = set.getDirectoryScanner(getProject());
        choice.add(scan.getIncludedFileResources());
        if (includeEmptyDirs) {
            choice.add(scan.getIncludedDirectoryResources());
        }
        if (removeNotFollowedSymlinks) {
            for (String name : scan.getNotFollowedSymlinks()) {
                choice.links.add(Path.of(name));
            }
        }
    }

    private record Choice(List<Path> files, List<Path> links, NavigableSet<Path> folders) {
        void add(List<Resource> resources) {
            for (Resource resource : resources) {
                FileProvider provider = resource.as(FileProvider.class);
                if (provider != null && resource.isExists()) {
                    (resource.isDirectory() ? folders : files)
                            .add(provider.getFile().toPath());
                }
            }
        }
    }
}
