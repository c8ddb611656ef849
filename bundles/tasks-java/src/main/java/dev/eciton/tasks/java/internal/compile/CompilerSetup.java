package dev.eciton.tasks.java.internal.compile;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.library.Definitions;
import dev.eciton.api.library.Element;
import dev.eciton.tasks.java.internal.JdkTools;
import dev.eciton.tasks.java.internal.Options;
import dev.eciton.tasks.java.internal.PathOption;
import dev.eciton.tasks.java.internal.analysis.CompilerArguments;
import dev.eciton.tasks.java.internal.incremental.Compiler;
import dev.eciton.types.Path;
import dev.eciton.types.io.FileUtils;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The attributes and elements of {@code <javac>} that choose its compiler: an adapter, a forked one, or this JVM's. */
public abstract class CompilerSetup extends CompiledSources {
    private final PathOption adapterPath = new PathOption(this);
    private @Nullable AdapterCompiler nestedAdapter;
    private @Nullable File tempdir;
    private @Nullable String compiler;
    private @Nullable String executable;
    private @Nullable String memoryInitialSize;
    private @Nullable String memoryMaximumSize;
    private boolean fork;
    private boolean listfiles;

    /** A compiler, and its options as this JVM's would have to be given them. */
    record Chosen(Compiler compiler, CompilerArguments arguments) {}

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

    @Doc("Where a compiler adapter's classes are; the JDK's compiler needs none.")
    public Path createCompilerClasspath() {
        return adapterPath.create();
    }

    final Chosen chooseCompiler(Scan scan) {
        CompilerChoice choice = CompilerChoice.of(this, compiler, fork);
        List<String> warnings = new ArrayList<>();
        List<String> options = options(choice, scan.destdir(), scan.sourceDirs(), scan.moduleSources(), warnings);
        JdkCompiler jdk = new JdkCompiler(
                this, options, forkOf(choice, warnings), files -> announce(files, scan.destdir(), warnings));
        return new Chosen(
                nestedAdapter != null ? nestedAdapter : choice.isAdapter() ? adapter(choice.name()) : jdk,
                jdk.arguments(scan.sources()));
    }

    /** With an adapter, Ant's task gives this warning. */
    final void warnOfDefaults() {
        if (nestedAdapter == null && !CompilerChoice.of(this, compiler, fork).isAdapter()) {
            warnOfDefaultRuntime();
        }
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
    final void useAdapterOf(Element element, String adapter, List<String> code) {
        List<String> path = new ArrayList<>(adapterPath.list());
        path.addAll(code);
        nestedAdapter = new AdapterCompiler(this, element, adapter, path);
    }

    private void announce(List<String> files, @Nullable File destdir, List<String> warnings) {
        log("Compiling " + files.size() + (files.size() == 1 ? " source file" : " source files")
                + (destdir == null ? "" : " to " + destdir));
        if (listfiles) {
            files.forEach(this::log);
        }
        warnings.forEach(warning -> log(warning, Project.MSG_WARN));
    }
}
