package dev.eciton.tasks.java.internal.compile;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Reference;
import dev.eciton.tasks.java.internal.PathOption;
import dev.eciton.tasks.java.internal.incremental.Source;
import dev.eciton.types.DirectoryScanner;
import dev.eciton.types.Path;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.selectors.FileSelector;
import dev.eciton.types.state.Digest;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The attributes and elements of {@code <javac>} that say which sources it compiles, and where their classes go. */
public abstract class CompiledSources extends CompilerOptions {
    private final PathOption srcdir = new PathOption(this);
    private final PathOption moduleSourcepath = new PathOption(this);
    private @Nullable File destdir;

    /**
     * What the folders hold now.
     *
     * @param refused the sources that the patterns match and a selector refuses
     * @param selection the hash of the folders and patterns
     */
    record Scan(
            @Nullable File destdir,
            List<String> sourceDirs,
            List<String> moduleSources,
            List<String> roots,
            List<Source> sources,
            List<Source> refused,
            Digest selection) {}

    @Doc("The folders of the sources, each at the top of a tree of packages.")
    public void setSrcdir(Path path) {
        srcdir.add(path);
    }

    @Doc("The folders of the sources, each at the top of a tree of packages.")
    public Path createSrc() {
        return srcdir.create();
    }

    @Doc("Where the sources of several modules are; * stands for a module's name.")
    public void setModulesourcepath(Path path) {
        moduleSourcepath.add(path);
    }

    @Doc("The id of a path to use as modulesourcepath.")
    public void setModulesourcepathRef(Reference id) {
        moduleSourcepath.add(id);
    }

    @Doc("Where the sources of several modules are; * stands for a module's name.")
    public Path createModulesourcepath() {
        return moduleSourcepath.create();
    }

    @Doc("The folder for the classes; by default each goes beside its source.")
    public void setDestdir(File destdir) {
        this.destdir = destdir;
    }

    final Scan scan() {
        List<String> sourceDirs = srcdir.list();
        List<String> moduleSources = moduleSourcepath.list();
        check(sourceDirs, moduleSources);
        List<String> roots = new ArrayList<>();
        List<Source> sources = new ArrayList<>();
        List<Source> refused = new ArrayList<>();
        for (SourceRoot root : roots(sourceDirs, moduleSources)) {
            DirectoryScanner scanner = getDirectoryScanner(root.sources());
            roots.add(root.sources().getPath());
            root.addSources(scanner.getIncludedFiles(), sources);
            root.addSources(scanner.getDeselectedFiles(), refused);
        }
        return new Scan(
                destdir, sourceDirs, moduleSources, roots, sources, refused, selection(sourceDirs, moduleSources));
    }

    /** Whether the selectors would take a source in a clean build; nothing if one that matters does not say. */
    final Optional<Boolean> isSelectedAfresh(Source source) {
        String name = source.file().substring(source.root().length() + 1);
        boolean known = true;
        for (FileSelector selector : fileset.getSelectors(getProject())) {
            Optional<Boolean> answer =
                    selector.isSelectedAfresh(new File(source.root()), name, new File(source.file()));
            if (!answer.orElse(true)) {
                return answer;
            }
            known &= answer.isPresent();
        }
        return known ? Optional.of(true) : Optional.empty();
    }

    private Digest selection(List<String> sourceDirs, List<String> moduleSources) {
        return Digest.builder()
                .add(sourceDirs + " " + moduleSources)
                .add(Arrays.toString(fileset.mergeIncludes(getProject())))
                .add(Arrays.toString(fileset.mergeExcludes(getProject())))
                .add(hasSelectors() ? getLocation().toString() : null)
                .build();
    }

    private void check(List<String> sourceDirs, List<String> moduleSources) {
        if (sourceDirs.isEmpty() && moduleSources.isEmpty()) {
            throw new BuildException("<javac> has no sources: set srcdir or modulesourcepath.", getLocation());
        }
        if (!sourceDirs.isEmpty() && !moduleSources.isEmpty()) {
            throw new BuildException("srcdir and modulesourcepath cannot be combined: remove one.", getLocation());
        }
        if (destdir == null && !moduleSources.isEmpty()) {
            throw new BuildException("modulesourcepath requires destdir, for the modules' folders.", getLocation());
        }
        if (destdir != null && !FileAccess.of(getProject()).isDirectory(destdir.toPath())) {
            throw new BuildException("The destdir " + destdir + " is no directory.", getLocation())
                    .withHint("Make it first, with <mkdir>.");
        }
    }

    private List<SourceRoot> roots(List<String> sourceDirs, List<String> moduleSources) {
        FileAccess files = FileAccess.of(getProject());
        List<SourceRoot> roots = new ArrayList<>();
        for (String name : sourceDirs) {
            File folder = new File(name);
            if (!files.exists(folder.toPath())) {
                throw new BuildException("The srcdir " + folder + " does not exist.", getLocation())
                        .withHint("Correct its name, or make it first.");
            }
            roots.add(new SourceRoot(folder, destdir == null ? folder : destdir));
        }
        for (String pattern : moduleSources) {
            roots.addAll(SourceRoot.ofModules(pattern, Objects.requireNonNull(destdir), files));
        }
        return roots;
    }
}
