package dev.eciton.tasks.java.internal.compile;

import dev.eciton.api.Build;
import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Reference;
import dev.eciton.tasks.java.internal.JdkTools;
import dev.eciton.tasks.java.internal.Options;
import dev.eciton.tasks.java.internal.PathOption;
import dev.eciton.tasks.process.LogStream;
import dev.eciton.types.Commandline;
import dev.eciton.types.Path;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileUtils;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compiles the Java sources that are newer than their classes. */
@Doc("Compiles the Java sources that are newer than their classes.")
public final class Javac extends CompilerOptions {
    private static final String FAILED = "Compile failed; see the compiler error output for details.";
    private static final int LONGEST_COMMAND = 4096;

    private final PathOption srcdir = new PathOption(this);
    private final PathOption moduleSourcepath = new PathOption(this);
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

    @Doc("The compiler: modern, extJavac or another name of the JDK's; by default build.compiler.")
    public void setCompiler(String compiler) {
        this.compiler = compiler;
    }

    @Doc("Whether the compiler runs in a process of its own.")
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

    @Doc("A property to set to true if something was compiled without errors.")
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
        return new Path(getProject());
    }

    @Override
    public void execute() {
        List<String> sourceDirs = srcdir.list();
        List<String> moduleSources = moduleSourcepath.list();
        check(sourceDirs, moduleSources);
        warnOfDefaultRuntime();

        StaleSources stale = new StaleSources(this);
        for (SourceRoot root : roots(sourceDirs, moduleSources)) {
            stale.select(root, getDirectoryScanner(root.sources()).getIncludedFileResources());
        }
        List<String> files = stale.files();
        if (files.isEmpty()) {
            return;
        }

        announce(files);
        CompilerChoice choice = CompilerChoice.of(this, compiler, fork);
        try {
            boolean compiled = compile(choice, options(choice, destdir, sourceDirs, moduleSources), files);
            reportWritten(files);
            Bulk.checkInterrupted();
            if (compiled && createMissingPackageInfoClass) {
                stale.createMissingPackageInfoClasses();
            }
            conclude(compiled);
        } catch (IOException e) {
            throw new BuildException(
                    "Error running " + program(choice) + " compiler: " + e.getMessage(), e, getLocation());
        }
    }

    private void check(List<String> sourceDirs, List<String> moduleSources) {
        if (sourceDirs.isEmpty() && moduleSources.isEmpty()) {
            throw new BuildException("either srcdir or modulesourcepath attribute must be set!", getLocation());
        }
        if (!sourceDirs.isEmpty() && !moduleSources.isEmpty()) {
            throw new BuildException("modulesourcepath cannot be combined with srcdir attribute!", getLocation());
        }
        if (destdir == null && !moduleSources.isEmpty()) {
            throw new BuildException("modulesourcepath requires destdir attribute to be set!", getLocation());
        }
        if (destdir != null && !destdir.isDirectory()) {
            throw new BuildException(
                    "destination directory \"" + destdir + "\" does not exist or is not a directory", getLocation());
        }
    }

    private List<SourceRoot> roots(List<String> sourceDirs, List<String> moduleSources) {
        List<SourceRoot> roots = new ArrayList<>();
        for (String name : sourceDirs) {
            File folder = new File(name);
            if (!folder.exists()) {
                throw new BuildException("srcdir \"" + folder + "\" does not exist!", getLocation());
            }
            roots.add(new SourceRoot(folder, destdir == null ? folder : destdir));
        }
        for (String pattern : moduleSources) {
            roots.addAll(SourceRoot.ofModules(pattern, Objects.requireNonNull(destdir)));
        }
        return roots;
    }

    private void announce(List<String> files) {
        log("Compiling " + files.size() + (files.size() == 1 ? " source file" : " source files")
                + (destdir == null ? "" : " to " + destdir));
        if (listfiles) {
            files.forEach(this::log);
        }
    }

    private boolean compile(CompilerChoice choice, List<String> options, List<String> files) throws IOException {
        if (choice.isExternal()) {
            log("Using external javac compiler", Project.MSG_VERBOSE);
            Options all = new Options()
                    .joined("-J-Xms", memoryInitialSize)
                    .joined("-J-Xmx", memoryMaximumSize)
                    .addAll(options);
            describe(all.toList(), files);
            return compileForked(
                    program(choice), all.addAll(files).toList(), getProject().getBaseDir());
        }
        log("Using modern compiler", Project.MSG_VERBOSE);
        if (memoryInitialSize != null) {
            log("Since fork is false, ignoring memoryInitialSize setting.", Project.MSG_WARN);
        }
        if (memoryMaximumSize != null) {
            log("Since fork is false, ignoring memoryMaximumSize setting.", Project.MSG_WARN);
        }
        describe(options, files);
        EmbeddedCompiler embedded = new EmbeddedCompiler(this);
        if (embedded.canRun(options)) {
            return embedded.compile(options, files);
        }
        log("Forking the compiler, to give it the build's working folder and environment", Project.MSG_VERBOSE);
        return compileForked(
                program(choice),
                new Options().addAll(options).addAll(files).toList(),
                getProject().getBuild().getWorkingDir());
    }

    private String program(CompilerChoice choice) {
        return choice.isExternal() && executable != null
                ? FileUtils.toNativeSlashes(executable)
                : JdkTools.executable("javac");
    }

    private boolean compileForked(String program, List<String> arguments, File directory) throws IOException {
        List<String> command = new Options().add(program).addAll(arguments).toList();
        File argumentFolder = null;
        if (String.join(" ", command).length() > LONGEST_COMMAND) {
            argumentFolder = tempdir != null ? tempdir : JdkTools.temporaryFolder(getProject());
        }
        Charset charset = Charset.defaultCharset();
        return JdkTools.run(
                        this,
                        command,
                        directory,
                        argumentFolder,
                        new LogStream(this, Project.MSG_INFO, charset),
                        new LogStream(this, Project.MSG_WARN, charset))
                == 0;
    }

    private void describe(List<String> options, List<String> files) {
        log("Compilation " + Commandline.describeArguments(options.toArray(new String[0])), Project.MSG_VERBOSE);
        String indent = System.lineSeparator() + "    ";
        log(
                (files.size() == 1 ? "File" : "Files") + " to be compiled:" + indent + String.join(indent, files),
                Project.MSG_VERBOSE);
    }

    private void reportWritten(List<String> files) {
        Build build = getProject().getBuild();
        File output = destdir;
        if (output == null) {
            files.stream()
                    .map(file -> new File(file).getParentFile())
                    .distinct()
                    .forEach(folder -> reportClasses(folder, false));
        } else if (files.stream().anyMatch(file -> file.startsWith(output + File.separator))) {
            reportClasses(output, true);
        } else {
            build.fileWritten(output.toPath());
        }
    }

    /** For classes that lie among the sources, which must not count as the build's own work. */
    private void reportClasses(File folder, boolean deep) {
        File[] children = folder.listFiles();
        for (File child : children == null ? new File[0] : children) {
            if (child.getName().endsWith(".class")) {
                getProject().getBuild().fileWritten(child.toPath());
            } else if (deep && Files.isDirectory(child.toPath(), LinkOption.NOFOLLOW_LINKS)) {
                reportClasses(child, true);
            }
        }
    }

    private void conclude(boolean compiled) {
        String property = compiled ? updatedProperty : errorProperty;
        if (property != null) {
            getProject().setNewProperty(property, "true");
        }
        if (!compiled && failonerror) {
            throw new BuildException(FAILED, getLocation());
        }
        if (!compiled) {
            log(FAILED, Project.MSG_ERR);
        }
    }
}
