package dev.eciton.tasks.java.jvm;

import dev.eciton.api.BuildException;
import dev.eciton.api.ProjectComponent;
import dev.eciton.tasks.java.internal.Options;
import dev.eciton.tasks.java.internal.PathOption;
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

/** What a build file says about a JVM, and the options that this becomes. */
public final class JvmOptions {
    /** The system properties that say how this JVM was started, and would mislead another. */
    private static final List<String> OWN_PROPERTIES =
            List.of("java.class.path", "jdk.module.", "sun.java.", "eciton.");

    final Commandline arguments = new Commandline();
    final Environment properties = new Environment();
    final List<PropertySet> propertySets = new ArrayList<>();
    final PathOption modulepath;
    final PathOption upgrademodulepath;
    private final PathOption classpath;
    private final PathOption bootclasspath;
    private final ProjectComponent owner;
    private @Nullable Assertions assertions;
    private @Nullable String maxMemory;
    private String version = "";
    private boolean cloneVm;

    public JvmOptions(ProjectComponent owner) {
        this.owner = owner;
        classpath = new PathOption(owner);
        bootclasspath = new PathOption(owner);
        modulepath = new PathOption(owner);
        upgrademodulepath = new PathOption(owner);
    }

    public Path createClasspath() {
        return classpath.create();
    }

    public Path createBootclasspath() {
        return bootclasspath.create();
    }

    public void setMaxMemory(String size) {
        maxMemory = size;
    }

    public void setVersion(String version) {
        this.version = version;
    }

    public void setCloneVm(boolean cloneVm) {
        this.cloneVm = cloneVm;
    }

    public void addAssertions(Assertions element) {
        if (assertions != null) {
            throw new BuildException("There is more than one <assertions>").withHint("Merge them into one.");
        }
        assertions = element;
    }

    /** Whether the build file gives a class path at all, even an empty one. */
    public boolean hasClassPath() {
        return classpath.isSet();
    }

    public boolean hasModules() {
        return !modulepath.list().isEmpty() || !upgrademodulepath.list().isEmpty();
    }

    /** The entries that the build file names, whether or not they exist. */
    public List<String> namedClassPath() {
        return classpath.list();
    }

    /** The entries that exist, with those of the build's own class path that {@code build.sysclasspath} asks for. */
    public List<String> classPath() {
        return classpath.list().isEmpty() ? List.of() : classpath.withRuntime("ignore");
    }

    /** The system properties that the build file sets. A single one wins over one of a set. */
    public Map<String, String> systemProperties(boolean trimmed) {
        Map<String, String> all = new LinkedHashMap<>();
        propertySets.forEach(set -> all.putAll(set.toMap()));
        properties.toMap().forEach((name, value) -> all.put(name, trimmed ? value.trim() : value));
        return all;
    }

    /** The options of a forked JVM that has a class path. */
    public List<String> forked(List<String> classPath) {
        boolean cloned = cloneVm || "true".equals(owner.getProject().getProperty("ant.build.clonevm"));
        return new Options()
                .add(arguments.getArguments())
                .joined(version.equals("1.1") || version.startsWith("1.1.") ? "-mx" : "-Xmx", maxMemory)
                .addAll(definitions(cloned, systemProperties(true)))
                .joined(
                        "-Xbootclasspath:",
                        bootclasspath.list().isEmpty()
                                ? null
                                : String.join(File.pathSeparator, bootclasspath.existing()))
                .path("-classpath", classPath)
                .path("--module-path", modulepath.existing())
                .path("--upgrade-module-path", upgrademodulepath.existing())
                .addAll(assertions == null ? List.of() : assertions.toOptions())
                .toList();
    }

    /** The options, but for the class path, that make another JVM look to a program as this one would. */
    public List<String> standIn() {
        return definitions(true, systemProperties(false));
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

    /** The elements that are given and mean something only to a forked JVM. */
    public List<String> needingFork() {
        return new Options()
                .flag("<jvmarg>", arguments.size() > 0)
                .flag("<bootclasspath>", bootclasspath.isSet())
                .flag("<assertions>", assertions != null)
                .toList();
    }
}
