package dev.eciton.tasks.files.internal.permissions;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.tasks.files.internal.Words;
import dev.eciton.types.DirSet;
import dev.eciton.types.DirectoryScanner;
import dev.eciton.types.FileSet;
import dev.eciton.types.MatchingTask;
import dev.eciton.types.PatternSet;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.options.Scanned;
import dev.eciton.types.resources.FileProvider;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Doc("Changes the Unix permissions of files and folders.")
public final class Chmod extends MatchingTask {
    private static final String MODE = "unix:mode";

    private final List<ResourceCollection> collections = new ArrayList<>();
    private boolean narrowed;
    private @Nullable File file;
    private @Nullable File dir;
    private @Nullable String perm;
    private Type type = Type.file;
    private boolean parallel = true;
    private int maxParallel = -1;
    private boolean verbose;
    private boolean failOnError;
    private boolean ignoremissing = true;
    private @Nullable String os;
    private String osFamily = "unix";

    @Doc("A file, or with type a folder, to change.")
    public void setFile(File file) {
        this.file = file;
    }

    @Doc("A folder to change; with patterns, the folder that they choose from.")
    public void setDir(File dir) {
        this.dir = dir;
    }

    @Doc("The change, as chmod takes it: 755 or ug+x.")
    public void setPerm(String perm) {
        this.perm = perm;
    }

    @Doc("Whether to change files, folders or both. Default file.")
    public void setType(Type type) {
        this.type = type;
    }

    @Doc("Whether several files may be changed at once. Default true.")
    public void setParallel(boolean parallel) {
        this.parallel = parallel;
    }

    @Doc("How many files to take on at once. Default: all.")
    public void setMaxParallel(int maxParallel) {
        this.maxParallel = maxParallel;
    }

    @Doc("Logs a summary.")
    public void setVerbose(boolean verbose) {
        this.verbose = verbose;
    }

    @Doc("Whether a failure stops the build.")
    public void setFailOnError(boolean failOnError) {
        this.failOnError = failOnError;
    }

    @Doc("Passes over listed files that do not exist. Default true.")
    public void setIgnoremissing(boolean ignoremissing) {
        this.ignoremissing = ignoremissing;
    }

    @Doc("The operating systems on which the task does anything.")
    public void setOs(String os) {
        this.os = os;
    }

    @Doc("The family of operating systems on which the task does anything. Default unix.")
    public void setOsFamily(String osFamily) {
        this.osFamily = osFamily;
    }

    @Doc("Files and folders to change.")
    public void add(ResourceCollection collection) {
        collections.add(collection);
    }

    @Override
    public void setIncludes(String includes) {
        narrowed = true;
        super.setIncludes(includes);
    }

    @Override
    public void setExcludes(String excludes) {
        narrowed = true;
        super.setExcludes(excludes);
    }

    @Override
    public void setDefaultexcludes(boolean use) {
        narrowed = true;
        super.setDefaultexcludes(use);
    }

    @Override
    public PatternSet createPatternSet() {
        narrowed = true;
        return super.createPatternSet();
    }

    @Override
    public void execute() {
        if (perm == null) {
            throw new BuildException("<chmod> needs a perm, such as 755 or ug+x");
        }
        if (file == null && dir == null && collections.isEmpty()) {
            throw new BuildException("<chmod> has nothing to change: set file or dir, or nest a resource collection");
        }
        if (!appliesHere()) {
            log("This operating system is not one that the task is meant for.", Project.MSG_VERBOSE);
            return;
        }
        List<Resource> chosen = choose();
        if (chosen.isEmpty()) {
            return;
        }
        ModeChange change;
        try {
            change = new ModeChange(perm.trim(), Chmod::umask);
        } catch (BuildException e) {
            fail(String.valueOf(e.getMessage()));
            return;
        }
        int batch = maxParallel > 0 ? maxParallel : Math.max(chosen.size(), 1);
        try {
            for (int start = 0; start < chosen.size(); start += batch) {
                Bulk.forEach(
                        chosen.subList(start, start + Math.min(batch, chosen.size() - start)),
                        parallel ? 256 : Integer.MAX_VALUE,
                        resource -> apply(change, resource));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        int folders = (int) chosen.stream().filter(Resource::isDirectory).count();
        log(
                "Applied chmod to " + Words.count(chosen.size() - folders, "file") + " and "
                        + Words.count(folders, "directory") + ".",
                verbose ? Project.MSG_INFO : Project.MSG_VERBOSE);
    }

    private boolean appliesHere() {
        String name = Objects.toString(getProject().getProperty("os.name"), "");
        boolean unix = FileSystems.getDefault().supportedFileAttributeViews().contains("unix");
        String family = osFamily.toLowerCase(Locale.ROOT);
        return unix
                && (os == null || os.contains(name))
                && (family.equals("unix") || name.toLowerCase(Locale.ROOT).contains(family));
    }

    private List<Resource> choose() {
        List<Resource> chosen = new ArrayList<>();
        List<ResourceCollection> all = new ArrayList<>(collections);
        if (dir != null && (narrowed || fileset.hasPatterns() || hasSelectors())) {
            all.add(getImplicitFileSet(dir));
        } else if (dir != null) {
            if (file != null || !all.isEmpty()) {
                log(
                        "With dir and no patterns, only " + dir
                                + " itself is changed, as in Ant. Use a task of their own for the other files.",
                        Project.MSG_WARN);
            }
            return List.of(new FileResource(getProject(), dir));
        }
        if (file != null) {
            FileSet single = new FileSet();
            single.setProject(getProject());
            single.setFile(file);
            single.setDefaultexcludes(fileset.getDefaultexcludes());
            all.add(single);
        }
        for (ResourceCollection collection : all) {
            for (Resource resource : entries(collection)) {
                boolean fits = collection instanceof DirSet
                        || type == Type.both
                        || resource.isDirectory() == (type == Type.dir);
                if (fits && (resource.isExists() || !ignoremissing)) {
                    chosen.add(resource);
                }
            }
        }
        return chosen;
    }

    private List<Resource> entries(ResourceCollection collection) {
        if (!collection.isFilesystemOnly()) {
            throw new BuildException("<chmod> changes only files, and a nested collection holds other resources");
        }
        if (!(collection instanceof FileSet set)) {
            return collection.toList();
        }
        DirectoryScanner scan = set.getDirectoryScanner(getProject());
        List<Resource> entries = new ArrayList<>(Scanned.files(scan, getProject()));
        entries.addAll(Scanned.folders(scan, getProject()));
        return entries;
    }

    private void apply(ModeChange change, Resource resource) {
        Path path = Objects.requireNonNull(resource.as(FileProvider.class))
                .getFile()
                .toPath();
        try {
            Files.setAttribute(
                    FileAccess.of(getProject()).written(path),
                    MODE,
                    change.apply((Integer) Files.getAttribute(path, MODE), resource.isDirectory()));

        } catch (IOException e) {
            fail("chmod: " + Words.reason(e));
        }
    }

    /** Java cannot ask for the umask, but a new folder shows it. */
    private static int umask() {
        try {
            Path outer = Files.createTempDirectory("eciton");
            Path probe = outer.resolve("probe");
            try {
                return ~(Integer) Files.getAttribute(Files.createDirectory(probe), MODE) & 0777;
            } finally {
                Files.deleteIfExists(probe);
                Files.delete(outer);
            }
        } catch (IOException e) {
            throw new BuildException("chmod: cannot find the umask: " + Words.reason(e), e);
        }
    }

    private void fail(String message) {
        if (failOnError) {
            throw new BuildException(message);
        }
        log(message, Project.MSG_ERR);
    }

    /** What to change. */
    public enum Type {
        file,
        dir,
        both
    }
}
