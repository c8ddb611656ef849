package dev.eciton.tasks.java.internal.run;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Reference;
import dev.eciton.tasks.java.internal.Options;
import dev.eciton.tasks.java.internal.PathOption;
import dev.eciton.tasks.process.ProcessTask;
import dev.eciton.types.Commandline;
import dev.eciton.types.Environment;
import dev.eciton.types.Path;
import dev.eciton.types.PropertySet;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The attributes and elements of {@code <java>} that become options of the JVM. */
public abstract class JvmOptions extends ProcessTask {
    /** The system properties that say how this JVM was started, and would mislead another. */
    private static final List<String> OWN_PROPERTIES =
            List.of("java.class.path", "jdk.module.", "sun.java.", "eciton.");

    private final PathOption classpath = new PathOption(this);
    private final PathOption bootclasspath = new PathOption(this);
    private final PathOption modulepath = new PathOption(this);
    private final PathOption upgrademodulepath = new PathOption(this);
    private final Commandline jvmArguments = new Commandline();
    private final Environment properties = new Environment();
    private final List<PropertySet> propertySets = new ArrayList<>();
    private @Nullable Assertions assertions;
    private @Nullable String maxmemory;
    private String jvmVersion = "";
    private boolean cloneVm;

    @Doc("The program's class path.")
    public void setClasspath(Path path) {
        classpath.add(path);
    }

    @Doc("The id of a path to use as classpath.")
    public void setClasspathRef(Reference id) {
        classpath.add(id);
    }

    @Doc("The program's class path.")
    public Path createClasspath() {
        return classpath.create();
    }

    @Doc("The boot class path of a forked JVM.")
    public Path createBootclasspath() {
        return bootclasspath.create();
    }

    @Doc("The program's modules.")
    public void setModulepath(Path path) {
        modulepath.add(path);
    }

    @Doc("The id of a path to use as modulepath.")
    public void setModulepathRef(Reference id) {
        modulepath.add(id);
    }

    @Doc("The program's modules.")
    public Path createModulepath() {
        return modulepath.create();
    }

    @Doc("Modules that replace upgradeable ones of the JDK.")
    public Path createUpgrademodulepath() {
        return upgrademodulepath.create();
    }

    @Doc("The largest size of a forked JVM's heap, such as 512m.")
    public void setMaxmemory(String maxmemory) {
        this.maxmemory = maxmemory;
    }

    @Doc("The version of the forked JVM; only 1.1 needs other options.")
    public void setJVMVersion(String jvmVersion) {
        this.jvmVersion = jvmVersion;
    }

    @Doc("Whether a forked JVM gets this one's system properties.")
    public void setCloneVm(boolean cloneVm) {
        this.cloneVm = cloneVm;
    }

    @Doc("Arguments for a forked JVM in one line; nested jvmarg elements replace this.")
    public void setJvmargs(String line) {
        log("The jvmargs attribute is deprecated. Please use nested jvmarg elements.", Project.MSG_WARN);
        jvmArguments.createArgument().setLine(line);
    }

    @Doc("An argument for a forked JVM.")
    public Commandline.Argument createJvmarg() {
        return jvmArguments.createArgument();
    }

    @Doc("A system property for the program.")
    public void addSysproperty(Environment.Variable property) {
        properties.addVariable(property);
    }

    @Doc("Properties of the project that become system properties for the program.")
    public void addSyspropertyset(PropertySet set) {
        propertySets.add(set);
    }

    @Doc("Where a forked JVM checks assertions.")
    public void addAssertions(Assertions element) {
        if (assertions != null) {
            throw new BuildException("Only one assertion declaration is allowed");
        }
        assertions = element;
    }

    final PathOption classpath() {
        return classpath;
    }

    /** The system properties that the build file sets. A single one wins over one of a set. */
    final Map<String, String> systemProperties(boolean trimmed) {
        Map<String, String> all = new LinkedHashMap<>();
        propertySets.forEach(set -> all.putAll(set.toMap()));
        properties.toMap().forEach((name, value) -> all.put(name, trimmed ? value.trim() : value));
        return all;
    }

    final Options forkedOptions() {
        boolean cloned = cloneVm || "true".equals(getProject().getProperty("ant.build.clonevm"));
        return new Options()
                .add(jvmArguments.getArguments())
                .joined(jvmVersion.equals("1.1") || jvmVersion.startsWith("1.1.") ? "-mx" : "-Xmx", maxmemory)
                .addAll(definitions(cloned, systemProperties(true)))
                .joined(
                        "-Xbootclasspath:",
                        bootclasspath.list().isEmpty()
                                ? null
                                : String.join(File.pathSeparator, bootclasspath.existing()))
                .path("-classpath", classpath.list().isEmpty() ? List.of() : classpath.withRuntime("ignore"))
                .path("--module-path", modulepath.existing())
                .path("--upgrade-module-path", upgrademodulepath.existing())
                .addAll(assertions == null ? List.of() : assertions.toOptions());
    }

    /** The options that make another JVM look to the program as this one would. */
    final Options standInOptions() {
        return new Options()
                .addAll(definitions(true, systemProperties(false)))
                .path("-classpath", classpath.withRuntime(classpath.isSet() ? "ignore" : "last"));
    }

    private static List<String> definitions(boolean cloned, Map<String, String> own) {
        Map<String, String> all = new LinkedHashMap<>();
        if (cloned) {
            for (String name : new TreeSet<>(System.getProperties().stringPropertyNames())) {
                if (OWN_PROPERTIES.stream().noneMatch(name::startsWith)) {
                    all.put(name, System.getProperty(name, ""));
                }
            }
        }
        all.putAll(own);
        List<String> options = new ArrayList<>();
        all.forEach((name, value) -> options.add("-D" + name + "=" + value));
        return options;
    }

    final void warnOfOptionsThatNeedFork() {
        warnIf(jvmArguments.size() > 0, "JVM args ignored when same JVM is used.");
        warnIf(getDir() != null, "Working directory ignored when same JVM is used.");
        warnIf(changesEnvironment(), "Changes to environment variables are ignored when same JVM is used.");
        warnIf(bootclasspath.isSet(), "bootclasspath ignored when same JVM is used.");
        warnIf(assertions != null, "Assertion statements are currently ignored in non-forked mode");
    }

    private void warnIf(boolean given, String warning) {
        if (given) {
            log(warning, Project.MSG_WARN);
        }
    }
}
