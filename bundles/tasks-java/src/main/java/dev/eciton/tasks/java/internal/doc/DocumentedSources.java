package dev.eciton.tasks.java.internal.doc;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Reference;
import dev.eciton.api.Task;
import dev.eciton.tasks.java.internal.Options;
import dev.eciton.tasks.java.internal.PathOption;
import dev.eciton.types.DirSet;
import dev.eciton.types.FileSet;
import dev.eciton.types.Path;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.resources.FileProvider;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The attributes and elements of {@code <javadoc>} that say what to document. */
public abstract class DocumentedSources extends Task {
    private final PathOption sourcepath = new PathOption(this);
    private final List<Name> packages = new ArrayList<>();
    private final List<Name> excludedPackages = new ArrayList<>();
    private final List<Name> modules = new ArrayList<>();
    private final List<DirSet> packageSets = new ArrayList<>();
    private final List<Source> sources = new ArrayList<>();
    private final SourceFiles collections = new SourceFiles();
    private @Nullable String packageList;
    private boolean defaultexcludes = true;
    private boolean includeNoSourcePackages;

    /** One source file. */
    @Doc("A source file.")
    public static final class Source {
        private @Nullable File file;

        @Doc("The file.")
        public void setFile(File file) {
            this.file = file;
        }
    }

    /** Collections of source files. */
    @Doc("Collections of source files.")
    public static final class SourceFiles {
        private final List<ResourceCollection> parts = new ArrayList<>();

        @Doc("Any collection of files.")
        public void add(ResourceCollection collection) {
            parts.add(collection);
        }
    }

    @Doc("The folders of the sources, each at the top of a tree of packages.")
    public void setSourcepath(Path path) {
        sourcepath.add(path);
    }

    @Doc("The id of a path to use as sourcepath.")
    public void setSourcepathRef(Reference id) {
        sourcepath.add(id);
    }

    @Doc("The folders of the sources, each at the top of a tree of packages.")
    public Path createSourcepath() {
        return sourcepath.create();
    }

    @Doc("The name of a file that lists packages to document.")
    public void setPackageList(String packageList) {
        this.packageList = packageList;
    }

    @Doc("Whether the default excludes apply to sourcepath; by default they do.")
    public void setDefaultexcludes(boolean defaultexcludes) {
        this.defaultexcludes = defaultexcludes;
    }

    @Doc("Whether a package that has only a package.html is documented.")
    public void setIncludeNoSourcePackages(boolean includeNoSourcePackages) {
        this.includeNoSourcePackages = includeNoSourcePackages;
    }

    @Doc("The packages of sourcepath to document, separated by commas; by default all.")
    public void setPackagenames(String names) {
        packages.addAll(Name.split(names));
    }

    @Doc("A package of sourcepath to document.")
    public void addPackage(Name name) {
        packages.add(name);
    }

    @Doc("The packages of sourcepath to leave out, separated by commas.")
    public void setExcludePackageNames(String names) {
        excludedPackages.addAll(Name.split(names));
    }

    @Doc("A package of sourcepath to leave out.")
    public void addExcludePackage(Name name) {
        excludedPackages.add(name);
    }

    @Doc("The modules to document, separated by commas.")
    public void setModulenames(String names) {
        modules.addAll(Name.split(names));
    }

    @Doc("A module to document.")
    public void addModule(Name name) {
        modules.add(name);
    }

    @Doc("The source files to document, separated by commas.")
    public void setSourcefiles(String names) {
        for (Name name : Name.split(names)) {
            Source source = new Source();
            source.setFile(getProject().resolveFile(name.toString()));
            sources.add(source);
        }
    }

    @Doc("A source file to document.")
    public void addSource(Source source) {
        sources.add(source);
    }

    @Doc("The folders of packages to document.")
    public void addPackageset(DirSet set) {
        packageSets.add(set);
    }

    @Doc("Source files to document; with no patterns or selectors, all Java files.")
    public void addFileset(FileSet set) {
        collections.add(set);
    }

    @Doc("Any collections of source files to document.")
    public SourceFiles createSourceFiles() {
        return collections;
    }

    /** The last words of the command: the source path, and the modules, packages and files. */
    final List<String> subjects(Consumer<String> warnings) {
        Set<String> roots = new LinkedHashSet<>(sourcepath.existing());
        Set<String> names = new LinkedHashSet<>();
        for (DirSet set : allPackageSets(warnings)) {
            if (findPackages(set, names, warnings)) {
                roots.add(String.valueOf(set.getDir(getProject())));
            }
        }
        names.addAll(files());
        if (packageList != null && !sourcepath.isSet()) {
            throw new BuildException("packagelist needs a sourcepath to find its packages in.", getLocation());
        }
        if (names.isEmpty() && modules.isEmpty() && packageList == null) {
            throw new BuildException(
                    "<javadoc> has nothing to document: name source files, packages or modules.", getLocation());
        }
        return new Options()
                .path("-sourcepath", List.copyOf(roots))
                .value("--module", modules.isEmpty() ? null : Name.join(",", modules))
                .addAll(names)
                .joined("@", packageList)
                .toList();
    }

    private List<DirSet> allPackageSets(Consumer<String> warnings) {
        List<DirSet> sets = new ArrayList<>(packageSets);
        for (String entry : sourcepath.list()) {
            File folder = new File(entry);
            if (!FileAccess.of(getProject()).isDirectory(folder.toPath())) {
                warnings.accept("The sourcepath entry " + folder + " is no folder, so no packages are sought in it.");
                continue;
            }
            DirSet set = new DirSet();
            set.setProject(getProject());
            set.setDir(folder);
            set.setDefaultexcludes(defaultexcludes);
            packages.forEach(name -> set.createInclude().setName(name.toPattern()));
            excludedPackages.forEach(name -> set.createExclude().setName(name.toPattern()));
            sets.add(set);
        }
        return sets;
    }

    private boolean findPackages(DirSet set, Set<String> names, Consumer<String> warnings) {
        File root = set.getDir(getProject());
        boolean found = false;
        for (String folder : set.getDirectoryScanner(getProject()).getIncludedDirectories()) {
            String[] files = FileAccess.of(getProject())
                    .listed(new File(root, folder).toPath())
                    .toFile()
                    .list((parent, name) -> (name.endsWith(".java") && !name.equals("module-info.java"))
                            || (includeNoSourcePackages && name.equals("package.html")));
            if (files == null || files.length == 0) {
                continue;
            }
            if (folder.isEmpty()) {
                warnings.accept(root + " has sources in no package. To document them, name them in a <fileset>.");
            } else {
                names.add(folder.replace(File.separatorChar, '.'));
                found = true;
            }
        }
        return found;
    }

    private List<String> files() {
        List<String> files = new ArrayList<>();
        for (Source source : sources) {
            if (source.file == null) {
                throw new BuildException("A nested <source> needs a file attribute.", getLocation());
            }
            files.add(source.file.getPath());
        }
        for (ResourceCollection collection : collections.parts) {
            boolean unfiltered = collection instanceof FileSet set && !set.hasPatterns() && !set.hasSelectors();
            for (Resource resource : collection.toList()) {
                FileProvider provider = resource.as(FileProvider.class);
                if (provider == null) {
                    throw new BuildException(
                            "<javadoc> can document only files, and " + resource + " is none.", getLocation());
                }
                String name = provider.getFile().getName();
                if (!unfiltered || name.endsWith(".java") || (includeNoSourcePackages && name.equals("package.html"))) {
                    files.add(provider.getFile().getPath());
                }
            }
        }
        return files;
    }
}
