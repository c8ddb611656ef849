package dev.eciton.tasks.java.internal.doc;

import dev.eciton.api.Build;
import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.Project;
import dev.eciton.api.Reference;
import dev.eciton.api.cache.Cacheable;
import dev.eciton.api.cache.Work;
import dev.eciton.tasks.java.internal.JdkTools;
import dev.eciton.tasks.java.internal.Options;
import dev.eciton.tasks.java.internal.PathOption;
import dev.eciton.types.Commandline;
import dev.eciton.types.Path;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.state.FileStamp;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Documents Java sources with the JDK's javadoc, in a process of its own. */
@Doc("Documents Java sources with the JDK's javadoc.")
public final class Javadoc extends PageOptions implements Cacheable {
    private static final int LONGEST_COMMAND = 30_000;
    private static final List<String> JVM_VARIABLES = List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS");

    private final PathOption classpath = new PathOption(this);
    private final PathOption bootclasspath = new PathOption(this);
    private final PathOption extdirs = new PathOption(this);
    private final PathOption modulepath = new PathOption(this);
    private final PathOption moduleSourcepath = new PathOption(this);
    private final Commandline arguments = new Commandline();
    private @Nullable Doclet doclet;
    private @Nullable File destdir;
    private @Nullable String executable;
    private @Nullable String maxmemory;
    private @Nullable String locale;
    private @Nullable String source;
    private boolean useExternalFile;
    private boolean failonerror;
    private boolean failonwarning;
    private boolean old;

    /** The least access that a member needs to be shown. */
    public static final class AccessType extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"protected", "public", "package", "private"};
        }
    }

    @Doc("The classes that the sources use.")
    public void setClasspath(Path path) {
        classpath.add(path);
    }

    @Doc("The id of a path to use as classpath.")
    public void setClasspathRef(Reference id) {
        classpath.add(id);
    }

    @Doc("The classes that the sources use.")
    public Path createClasspath() {
        return classpath.create();
    }

    @Doc("The classes of the platform.")
    public void setBootclasspath(Path path) {
        bootclasspath.add(path);
    }

    @Doc("The id of a path to use as bootclasspath.")
    public void setBootClasspathRef(Reference id) {
        bootclasspath.add(id);
    }

    @Doc("The classes of the platform.")
    public Path createBootclasspath() {
        return bootclasspath.create();
    }

    @Doc("The folders of installed extensions.")
    public void setExtdirs(Path path) {
        extdirs.add(path);
    }

    @Doc("The modules that the sources use.")
    public void setModulePath(Path path) {
        modulepath.add(path);
    }

    @Doc("The id of a path to use as modulepath.")
    public void setModulePathref(Reference id) {
        modulepath.add(id);
    }

    @Doc("The modules that the sources use.")
    public Path createModulePath() {
        return modulepath.create();
    }

    @Doc("Where the sources of the modules are.")
    public void setModuleSourcePath(Path path) {
        moduleSourcepath.add(path);
    }

    @Doc("The id of a path to use as modulesourcepath.")
    public void setModuleSourcePathref(Reference id) {
        moduleSourcepath.add(id);
    }

    @Doc("Where the sources of the modules are.")
    public Path createModuleSourcePath() {
        return moduleSourcepath.create();
    }

    @Doc("The folder for the pages.")
    public void setDestdir(File destdir) {
        this.destdir = destdir;
    }

    @Doc("The program to run; by default the running JDK's javadoc.")
    public void setExecutable(String executable) {
        this.executable = executable;
    }

    @Doc("The largest size of javadoc's heap, such as 512m.")
    public void setMaxmemory(String maxmemory) {
        this.maxmemory = maxmemory;
    }

    @Doc("The locale of the pages, such as en_US.")
    public void setLocale(String locale) {
        this.locale = locale;
    }

    @Doc("The version of the language; by default the property ant.build.javac.source.")
    public void setSource(String source) {
        this.source = source;
    }

    @Doc("Whether the arguments are passed in a file; very long ones always are.")
    public void setUseExternalFile(boolean useExternalFile) {
        this.useExternalFile = useExternalFile;
    }

    @Doc("Whether errors fail the build; by default they do not.")
    public void setFailonerror(boolean failonerror) {
        this.failonerror = failonerror;
    }

    @Doc("Whether warnings fail the build.")
    public void setFailonwarning(boolean failonwarning) {
        this.failonwarning = failonwarning;
    }

    @Doc("Whether to ask for the pages of JDK 1.1; javadoc has none, and a warning says so.")
    public void setOld(boolean old) {
        this.old = old;
    }

    @Doc("The encoding of the sources.")
    public void setEncoding(String value) {
        value("-encoding", value);
    }

    @Doc("Whether javadoc tells what it does.")
    public void setVerbose(boolean on) {
        flag("-verbose", on);
    }

    @Doc("Whether first sentences are found with the locale's rules.")
    public void setBreakiterator(boolean on) {
        flag("-breakiterator", on);
    }

    @Doc("Whether to show only what is public.")
    public void setPublic(boolean on) {
        flag("-public", on);
    }

    @Doc("Whether to show what is public or protected, as by default.")
    public void setProtected(boolean on) {
        flag("-protected", on);
    }

    @Doc("Whether to show all that is not private.")
    public void setPackage(boolean on) {
        flag("-package", on);
    }

    @Doc("Whether to show everything.")
    public void setPrivate(boolean on) {
        flag("-private", on);
    }

    @Doc("The least access that is shown; by default protected.")
    public void setAccess(AccessType access) {
        flag("-" + access.getValue(), true);
    }

    @Doc("Has no effect: it mends a flaw that only the pages of JDKs before 7u25 have.")
    public void setPostProcessGeneratedJavadocs(boolean process) {
        // The javadoc of later JDKs writes pages that need no mending.
    }

    @Doc("More arguments for javadoc, in one line.")
    public void setAdditionalparam(String line) {
        createArg().setLine(line);
    }

    @Doc("An argument for javadoc.")
    public Commandline.Argument createArg() {
        return arguments.createArgument();
    }

    @Doc("The class that writes the documentation.")
    public void setDoclet(String name) {
        createDoclet().setName(name);
    }

    @Doc("Where the doclet's class is.")
    public void setDocletPath(Path path) {
        createDoclet().setPath(path);
    }

    @Doc("The id of a path to use as docletpath.")
    public void setDocletPathRef(Reference id) {
        createDoclet().setPathRef(id);
    }

    @Doc("The class that writes the documentation, and its options.")
    public Doclet createDoclet() {
        if (doclet == null) {
            doclet = new Doclet();
            doclet.setProject(getProject());
        }
        return doclet;
    }

    @Override
    public boolean describe(Work work) throws IOException {
        if (destdir == null) {
            return false;
        }
        List<String> command = options().addAll(subjects(warning -> {})).toList();
        JavadocFiles files = new JavadocFiles(getProject(), command, List.of(arguments.getArguments()));
        if (!isVouchedFor(files)) {
            getProject().getBuild().getRecorder().explain("not cached, because of " + files.doubt());
            return false;
        }
        work.value("the arguments", files.withoutPlaces(command.subList(1, command.size())));
        files.describeInputs(work);
        work.output(destdir.toPath());
        return true;
    }

    @Override
    public boolean isEquivalent(java.nio.file.Path output, byte[] stored, byte[] made) {
        return JavadocFiles.withoutTimes(stored).equals(JavadocFiles.withoutTimes(made));
    }

    private boolean isVouchedFor(JavadocFiles files) {
        Build build = getProject().getBuild();
        JVM_VARIABLES.forEach(build.getRecorder()::variable);
        return files.areAllKnown()
                && JVM_VARIABLES.stream().noneMatch(build.getEnvironment()::containsKey)
                && JdkTools.isOwn(JdkTools.locate(this, program(), build.getWorkingDir()), "javadoc");
    }

    @Override
    public void execute() {
        if (old) {
            log("The old attribute is ignored: javadoc no longer writes the pages of JDK 1.1.", Project.MSG_WARN);
        }
        List<String> subjects = subjects(warning -> log(warning, Project.MSG_WARN));
        if (doclet == null && destdir == null) {
            throw new BuildException("<javadoc> needs a destdir for its pages.", getLocation());
        }
        log("Generating Javadoc");
        try {
            run(options().addAll(subjects).toList());
        } catch (IOException e) {
            throw new BuildException("Cannot run " + program() + ": " + e.getMessage(), e, getLocation());
        }
    }

    private String program() {
        return executable == null ? JdkTools.executable("javadoc") : FileUtils.toNativeSlashes(executable);
    }

    private Options options() throws IOException {
        Options options = new Options()
                .add(program())
                .value("-locale", locale)
                .value("-d", destdir)
                .joined("-J-Xmx", maxmemory)
                .add(arguments.getArguments())
                .path("-classpath", classpath.withRuntime(classpath.isSet() ? "ignore" : "last"))
                .path("-bootclasspath", bootclasspath.existing())
                .path("-extdirs", extdirs.list())
                .path("--module-path", modulepath.existing())
                .path("--module-source-path", moduleSourcepath.list())
                .value("-source", source != null ? source : getProject().getProperty("ant.build.javac.source"));
        if (doclet != null) {
            doclet.addTo(options);
        }
        addPageOptions(options, doclet == null);
        return options;
    }

    private void run(List<String> command) throws IOException {
        log(Commandline.describeCommand(command.toArray(new String[0])), Project.MSG_VERBOSE);
        log("Javadoc execution");
        boolean inFile = useExternalFile || String.join(" ", command).length() > LONGEST_COMMAND;
        JavadocLog output = new JavadocLog(this);
        JavadocFiles files = new JavadocFiles(getProject(), command, List.of(arguments.getArguments()));
        files.recordInputs();
        File pages = destdir;
        Map<String, FileStamp> before = pages == null ? Map.of() : files.stamps(pages);
        // As in Ant, relative names in the arguments start from the folder in which the build was started.
        int status = JdkTools.run(
                this,
                command,
                getProject().getBuild().getWorkingDir(),
                inFile ? JdkTools.temporaryFolder(getProject()) : null,
                isVouchedFor(files),
                output.stream(Project.MSG_INFO),
                output.stream(Project.MSG_WARN));
        if (pages != null) {
            files.recordOutputs(pages, before);
        }
        if (status != 0) {
            getProject().getBuild().getRecorder().incomplete("got errors from javadoc");
        }
        if (status != 0 && failonerror) {
            throw new BuildException(
                    "javadoc ended with the exit code " + status + "; its errors are above.", getLocation());
        }
        if (output.hasWarned() && failonwarning) {
            throw new BuildException("javadoc gave warnings, and failonwarning is set.", getLocation());
        }
    }
}
