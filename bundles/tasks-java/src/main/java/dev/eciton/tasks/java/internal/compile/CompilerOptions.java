package dev.eciton.tasks.java.internal.compile;

import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Reference;
import dev.eciton.tasks.java.internal.Options;
import dev.eciton.tasks.java.internal.PathOption;
import dev.eciton.types.MatchingTask;
import dev.eciton.types.Path;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The attributes and elements of {@code <javac>} that become options of the compiler. */
public abstract class CompilerOptions extends MatchingTask {
    private final PathOption classpath = new PathOption(this);
    private final PathOption sourcepath = new PathOption(this);
    private final PathOption bootclasspath = new PathOption(this);
    private final PathOption extdirs = new PathOption(this);
    private final PathOption modulepath = new PathOption(this);
    private final PathOption upgrademodulepath = new PathOption(this);
    private final List<CompilerArgument> arguments = new ArrayList<>();
    private @Nullable File nativeHeaderDir;
    private @Nullable String encoding;
    private @Nullable String debugLevel;
    private @Nullable String source;
    private @Nullable String target;
    private @Nullable String release;
    private @Nullable Boolean includeAntRuntime;
    private boolean includeDestClasses = true;
    private boolean nowarn;
    private boolean deprecation;
    private boolean debug;
    private boolean optimize;
    private boolean depend;
    private boolean verbose;

    @Doc("The classes to compile against.")
    public void setClasspath(Path path) {
        classpath.add(path);
    }

    @Doc("The id of a path to use as classpath.")
    public void setClasspathRef(Reference id) {
        classpath.add(id);
    }

    @Doc("The classes to compile against.")
    public Path createClasspath() {
        return classpath.create();
    }

    @Doc("Where the compiler looks for other sources; by default in srcdir.")
    public void setSourcepath(Path path) {
        sourcepath.add(path);
    }

    @Doc("The id of a path to use as sourcepath.")
    public void setSourcepathRef(Reference id) {
        sourcepath.add(id);
    }

    @Doc("Where the compiler looks for other sources; by default in srcdir.")
    public Path createSourcepath() {
        return sourcepath.create();
    }

    @Doc("The classes of the platform to compile for.")
    public void setBootclasspath(Path path) {
        bootclasspath.add(path);
    }

    @Doc("The id of a path to use as bootclasspath.")
    public void setBootClasspathRef(Reference id) {
        bootclasspath.add(id);
    }

    @Doc("The classes of the platform to compile for.")
    public Path createBootclasspath() {
        return bootclasspath.create();
    }

    @Doc("The folders of installed extensions.")
    public void setExtdirs(Path path) {
        extdirs.add(path);
    }

    @Doc("The folders of installed extensions.")
    public Path createExtdirs() {
        return extdirs.create();
    }

    @Doc("The modules to compile against.")
    public void setModulepath(Path path) {
        modulepath.add(path);
    }

    @Doc("The id of a path to use as modulepath.")
    public void setModulepathRef(Reference id) {
        modulepath.add(id);
    }

    @Doc("The modules to compile against.")
    public Path createModulepath() {
        return modulepath.create();
    }

    @Doc("Modules that replace upgradeable ones of the JDK.")
    public void setUpgrademodulepath(Path path) {
        upgrademodulepath.add(path);
    }

    @Doc("The id of a path to use as upgrademodulepath.")
    public void setUpgrademodulepathRef(Reference id) {
        upgrademodulepath.add(id);
    }

    @Doc("Modules that replace upgradeable ones of the JDK.")
    public Path createUpgrademodulepath() {
        return upgrademodulepath.create();
    }

    @Doc("The folder for the C headers of native methods.")
    public void setNativeHeaderDir(File nativeHeaderDir) {
        this.nativeHeaderDir = nativeHeaderDir;
    }

    @Doc("The encoding of the sources.")
    public void setEncoding(String encoding) {
        this.encoding = encoding;
    }

    @Doc("Whether classes get debugging information; by default they do not.")
    public void setDebug(boolean debug) {
        this.debug = debug;
    }

    @Doc("Which debugging information: none, or some of lines, vars and source.")
    public void setDebugLevel(String debugLevel) {
        this.debugLevel = debugLevel;
    }

    @Doc("The version of the language; by default the property ant.build.javac.source.")
    public void setSource(String source) {
        this.source = source;
    }

    @Doc("The version of the class files; by default the property ant.build.javac.target.")
    public void setTarget(String target) {
        this.target = target;
    }

    @Doc("The Java release to compile for, in place of source, target and bootclasspath.")
    public void setRelease(String release) {
        this.release = release;
    }

    @Doc("Whether Eciton's API and the -lib jars are on the class path; by default they are.")
    public void setIncludeantruntime(boolean includeAntRuntime) {
        this.includeAntRuntime = includeAntRuntime;
    }

    @Doc("Whether destdir is on the class path; by default it is.")
    public void setIncludeDestClasses(boolean includeDestClasses) {
        this.includeDestClasses = includeDestClasses;
    }

    @Doc("Whether to turn warnings off.")
    public void setNowarn(boolean nowarn) {
        this.nowarn = nowarn;
    }

    @Doc("Whether to show each use of a deprecated API.")
    public void setDeprecation(boolean deprecation) {
        this.deprecation = deprecation;
    }

    @Doc("Whether to pass -O, which the JDK's compiler ignores.")
    public void setOptimize(boolean optimize) {
        this.optimize = optimize;
    }

    @Doc("Has no effect but a warning: dependencies are always followed.")
    public void setDepend(boolean depend) {
        this.depend = depend;
    }

    @Doc("Whether the compiler tells what it does.")
    public void setVerbose(boolean verbose) {
        this.verbose = verbose;
    }

    @Doc("Has no effect since Java 9: the compiler always sees the JDK's classes.")
    public void setIncludejavaruntime(boolean include) {
        // The JDK has no jars of its classes that could be added.
    }

    @Doc("An argument for the compiler.")
    public CompilerArgument createCompilerArg() {
        CompilerArgument argument = new CompilerArgument();
        arguments.add(argument);
        return argument;
    }

    final void warnOfDefaultRuntime() {
        if (includeAntRuntime == null && getProject().getProperty("build.sysclasspath") == null) {
            log(
                    getLocation()
                            + "warning: 'includeantruntime' was not set, defaulting to build.sysclasspath=last; set to false for repeatable builds",
                    Project.MSG_WARN);
        }
    }

    /** The compiler's options. The warnings about them are for the log only if something is compiled. */
    final List<String> options(
            CompilerChoice compiler,
            @Nullable File destdir,
            List<String> sourceDirs,
            List<String> moduleSources,
            List<String> warnings) {
        if (depend) {
            warnings.add("The depend attribute is ignored: the JDK's compiler has no such option.");
        }
        String sourceVersion = version(source, "ant.build.javac.source");
        String targetVersion = version(target, "ant.build.javac.target");
        boolean byRelease = release != null && !release.isEmpty();
        if (byRelease && compiler.version() < 9) {
            warnings.add("The release attribute is ignored: " + compiler.name() + " stands for a JDK before 9.");
            byRelease = false;
        }
        Options options = new Options()
                .flag("-nowarn", nowarn)
                .flag("-deprecation", deprecation)
                .value("-d", destdir)
                .path("-classpath", classPath(destdir))
                .path("-sourcepath", sourcepath.isSet() ? sourcepath.list() : sourceDirs);
        if (!byRelease) {
            options.value("-target", targetVersion).path("-bootclasspath", bootclasspath.existing());
        } else if (sourceVersion != null || targetVersion != null || bootclasspath.isSet()) {
            warnings.add("With release, the attributes source, target and bootclasspath are not used.");
        }
        options.path("-extdirs", extdirs.list())
                .value("-encoding", encoding)
                .add(debugOption())
                .flag("-O", optimize)
                .flag("-verbose", verbose)
                .addAll(compiler.select(arguments));
        if (byRelease) {
            options.value("--release", release);
        } else {
            options.value("-source", sourceVersion != null ? sourceVersion : impliedSource(targetVersion, warnings));
        }
        return options.path("--module-source-path", moduleSources)
                .path("--module-path", modulepath.existing())
                .path("--upgrade-module-path", upgrademodulepath.existing())
                .value("-h", compiler.version() < 8 ? null : nativeHeaderDir)
                .toList();
    }

    private List<String> classPath(@Nullable File destdir) {
        List<String> leading = destdir != null && includeDestClasses ? List.of(destdir.getPath()) : List.of();
        return classpath.withRuntime(leading, includeAntRuntime == null || includeAntRuntime ? "last" : "ignore");
    }

    private String debugOption() {
        if (!debug) {
            return "-g:none";
        }
        return debugLevel == null ? "-g" : "-g:" + debugLevel;
    }

    private @Nullable String version(@Nullable String attribute, String property) {
        String version = attribute != null ? attribute : getProject().getProperty(property);
        return version == null || version.isBlank() ? null : version.trim();
    }

    /** The compiler refuses an old target with its own, newer default for the source. */
    private static @Nullable String impliedSource(@Nullable String targetVersion, List<String> warnings) {
        if (targetVersion == null || !targetVersion.matches("(1\\.)?[1-8]")) {
            return null;
        }
        warnings.add("Adding -source " + targetVersion + ", because the compiler takes no target " + targetVersion
                + " without it. Set source or release.");
        return targetVersion;
    }
}
