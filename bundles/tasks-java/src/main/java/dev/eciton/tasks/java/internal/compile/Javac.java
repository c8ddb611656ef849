package dev.eciton.tasks.java.internal.compile;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Reference;
import dev.eciton.api.cache.Cacheable;
import dev.eciton.api.cache.Work;
import dev.eciton.api.library.Definitions;
import dev.eciton.api.library.Element;
import dev.eciton.tasks.java.internal.JdkTools;
import dev.eciton.tasks.java.internal.Options;
import dev.eciton.tasks.java.internal.PathOption;
import dev.eciton.tasks.java.internal.incremental.Compilation;
import dev.eciton.tasks.java.internal.incremental.IncrementalCompiler;
import dev.eciton.tasks.java.internal.incremental.Outcome;
import dev.eciton.tasks.java.internal.incremental.Source;
import dev.eciton.types.DirectoryScanner;
import dev.eciton.types.Path;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.state.Digest;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Leaves the classes that a clean build would, and compiles only the sources that this takes. */
@Doc("Leaves the classes that a clean build would, and compiles only the Java sources that this takes.")
public final class Javac extends CompilerOptions implements Cacheable {
    private static final String FAILED = "Compile failed; see the compiler error output for details.";
    private static final List<String> SELECTORS_OF_PROGRESS = List.of("depend", "present", "different", "modified");

    private final PathOption srcdir = new PathOption(this);
    private final PathOption moduleSourcepath = new PathOption(this);
    private final PathOption adapterPath = new PathOption(this);
    private @Nullable AdapterCompiler nestedAdapter;
    private @Nullable File destdir;
    private @Nullable File tempdir;
    private @Nullable String compiler;
    private @Nullable String executable;
    private @Nullable String memoryInitialSize;
    private @Nullable String memoryMaximumSize;
    private @Nullable String updatedProperty;
    private @Nullable String errorProperty;
    private boolean fork;
    private boolean listfiles;
    private boolean failonerror = true;
    private boolean createMissingPackageInfoClass = true;

    /** The run that the cache last asked about, and whether it is still to be carried out. */
    private @Nullable IncrementalCompiler run;

    private boolean described;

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

    @Doc("The compiler: modern, extJavac, or the class of an adapter for Ant; by default build.compiler.")
    public void setCompiler(String compiler) {
        this.compiler = compiler;
    }

    @Doc("Whether the compiler runs in a process of its own, where that can change its result.")
    public void setFork(boolean fork) {
        this.fork = fork;
    }

    @Doc("The program to run when forked; by default the running JDK's javac.")
    public void setExecutable(String executable) {
        this.executable = executable;
    }

    @Doc("The first size of a forked compiler's heap, such as 80m.")
    public void setMemoryInitialSize(String memoryInitialSize) {
        this.memoryInitialSize = memoryInitialSize;
    }

    @Doc("The largest size of a forked compiler's heap, such as 512m.")
    public void setMemoryMaximumSize(String memoryMaximumSize) {
        this.memoryMaximumSize = memoryMaximumSize;
    }

    @Doc("The folder for a forked compiler's file of arguments.")
    public void setTempdir(File tempdir) {
        this.tempdir = tempdir;
    }

    @Doc("Whether to log the sources that are compiled.")
    public void setListfiles(boolean listfiles) {
        this.listfiles = listfiles;
    }

    @Doc("Whether errors fail the build; by default they do.")
    public void setFailonerror(boolean failonerror) {
        this.failonerror = failonerror;
    }

    @Doc("A property to set to true if classes were compiled or removed, without errors.")
    public void setUpdatedProperty(String updatedProperty) {
        this.updatedProperty = updatedProperty;
    }

    @Doc("A property to set to true if there were errors.")
    public void setErrorProperty(String errorProperty) {
        this.errorProperty = errorProperty;
    }

    @Doc("Whether to write a package-info.class that the compiler leaves out; by default so.")
    public void setCreateMissingPackageInfoClass(boolean createMissingPackageInfoClass) {
        this.createMissingPackageInfoClass = createMissingPackageInfoClass;
    }

    @Doc("The opposite of failonerror.")
    public void setProceed(boolean proceed) {
        this.failonerror = !proceed;
    }

    @Doc("Where a compiler adapter's classes are; the JDK's compiler needs none.")
    public Path createCompilerClasspath() {
        return adapterPath.create();
    }

    @Override
    public boolean describe(Work work) throws IOException {
        run = null;
        if (byTimestamps()) {
            return false;
        }
        IncrementalCompiler next = new IncrementalCompiler(prepare());
        described = true;
        run = next;
        return next.describe(work);
    }

    @Override
    public Collection<java.nio.file.Path> outputs(Collection<java.nio.file.Path> written) {
        return Objects.requireNonNull(run).outputs();
    }

    @Override
    public byte[] state() throws IOException {
        return Objects.requireNonNull(run).state();
    }

    @Override
    public void restored(byte[] state) throws IOException {
        Objects.requireNonNull(run).restored(state);
        described = false;
        run = null;
    }

    @Override
    public void execute() {
        // What annotation processors print belongs to this task, also in a program that embeds Eciton.
        getProject().getBuild().withStreams(null, null, null, this::compileSources);
    }

    private void compileSources() {
        IncrementalCompiler prepared = described ? run : null;
        described = false;
        try {
            Compilation compilation = prepared == null ? prepare() : null;
            if (nestedAdapter == null
                    && !CompilerChoice.of(this, compiler, fork).isAdapter()) {
                warnOfDefaultRuntime(); // Else Ant's task does.
            }
            if (compilation == null) {
                conclude(Objects.requireNonNull(prepared).run());
            } else {
                conclude(
                        byTimestamps()
                                ? StaleSources.compile(compilation)
                                : new IncrementalCompiler(compilation).run());
            }
        } catch (IOException e) {
            Bulk.checkInterrupted();
            throw new BuildException("Cannot compile: " + e.getMessage(), e, getLocation());
        }
    }

    private boolean byTimestamps() {
        return getProject().getBuild().getOption("timestamps").isPresent();
    }

    private Compilation prepare() {
        List<String> sourceDirs = srcdir.list();
        List<String> moduleSources = moduleSourcepath.list();
        check(sourceDirs, moduleSources);
        List<SourceRoot> roots = roots(sourceDirs, moduleSources);
        List<Source> sources = new ArrayList<>();
        List<Source> refused = new ArrayList<>();
        for (SourceRoot root : roots) {
            DirectoryScanner scanner = getDirectoryScanner(root.sources());
            root.addSources(scanner.getIncludedFiles(), sources);
            root.addSources(scanner.getDeselectedFiles(), refused);
        }
        CompilerChoice choice = CompilerChoice.of(this, compiler, fork);
        List<String> warnings = new ArrayList<>();
        List<String> options = options(choice, destdir, sourceDirs, moduleSources, warnings);
        JdkCompiler jdk = new JdkCompiler(this, options, forkOf(choice, warnings), files -> announce(files, warnings));
        return new Compilation(
                this,
                roots.stream().map(root -> root.sources().getPath()).toList(),
                sources,
                refused,
                !refused.isEmpty() && selectsByProgress(),
                selection(sourceDirs, moduleSources),
                jdk.arguments(),
                nestedAdapter != null ? nestedAdapter : choice.isAdapter() ? adapter(choice.name()) : jdk,
                createMissingPackageInfoClass,
                !failonerror);
    }

    private boolean selectsByProgress() {
        Definitions definitions = getProject().getDefinitions();
        return definitions
                .elementOf(this)
                .map(definitions::applyPresets)
                .filter(Javac::hasSelectorOfProgress)
                .isPresent();
    }

    private static boolean hasSelectorOfProgress(Element element) {
        return SELECTORS_OF_PROGRESS.contains(element.name())
                || element.children().stream().anyMatch(Javac::hasSelectorOfProgress);
    }

    private Digest selection(List<String> sourceDirs, List<String> moduleSources) {
        return Digest.builder()
                .add(sourceDirs + " " + moduleSources)
                .add(Arrays.toString(fileset.mergeIncludes(getProject())))
                .add(Arrays.toString(fileset.mergeExcludes(getProject())))
                .add(hasSelectors() ? getLocation().toString() : null)
                .build();
    }

    private JdkCompiler.@Nullable Fork forkOf(CompilerChoice choice, List<String> warnings) {
        if (choice.isExternal()) {
            return new JdkCompiler.Fork(
                    executable != null ? FileUtils.toNativeSlashes(executable) : JdkTools.executable("javac"),
                    new Options()
                            .joined("-J-Xms", memoryInitialSize)
                            .joined("-J-Xmx", memoryMaximumSize)
                            .toList(),
                    tempdir);
        }
        if (memoryInitialSize != null || memoryMaximumSize != null) {
            warnings.add("memoryInitialSize and memoryMaximumSize are ignored without fork=\"true\".");
        }
        return null;
    }

    private AdapterCompiler adapter(String name) {
        Definitions definitions = getProject().getDefinitions();
        Element element = definitions
                .elementOf(this)
                .map(definitions::applyPresets)
                .orElseThrow(() -> new BuildException(
                        "The compiler \"" + name + "\" works only in a <javac> of a build file.", getLocation()));
        return new AdapterCompiler(this, element, name, adapterPath.list());
    }

    /** Makes this task stand for an element that has a compiler adapter nested in it. */
    void useAdapterOf(Element element, String adapter, List<String> code) {
        List<String> path = new ArrayList<>(adapterPath.list());
        path.addAll(code);
        nestedAdapter = new AdapterCompiler(this, element, adapter, path);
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
            throw new BuildException("The destdir " + destdir + " does not exist or is not a directory.", getLocation())
                    .withHint("Make it first, with <mkdir>.");
        }
    }

    private List<SourceRoot> roots(List<String> sourceDirs, List<String> moduleSources) {
        FileAccess files = FileAccess.of(getProject());
        List<SourceRoot> roots = new ArrayList<>();
        for (String name : sourceDirs) {
            File folder = new File(name);
            if (!files.exists(folder.toPath())) {
                throw new BuildException("The srcdir " + folder + " does not exist!", getLocation())
                        .withHint("Correct its name, or make it first.");
            }
            roots.add(new SourceRoot(folder, destdir == null ? folder : destdir));
        }
        for (String pattern : moduleSources) {
            roots.addAll(SourceRoot.ofModules(pattern, Objects.requireNonNull(destdir), files));
        }
        return roots;
    }

    private void announce(List<String> files, List<String> warnings) {
        log("Compiling " + files.size() + (files.size() == 1 ? " source file" : " source files")
                + (destdir == null ? "" : " to " + destdir));
        if (listfiles) {
            files.forEach(this::log);
        }
        warnings.forEach(warning -> log(warning, Project.MSG_WARN));
    }

    private void conclude(Outcome outcome) {
        String property = outcome == Outcome.FAILED ? errorProperty : updatedProperty;
        if (property != null && outcome != Outcome.UP_TO_DATE) {
            getProject().setNewProperty(property, "true");
        }
        if (outcome == Outcome.FAILED) {
            Bulk.checkInterrupted();
            if (failonerror) {
                throw new BuildException(FAILED, getLocation());
            }
            log(FAILED, Project.MSG_ERR);
        }
    }
}
