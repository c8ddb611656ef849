package dev.eciton.tasks.java.internal.run;

import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Reference;
import dev.eciton.tasks.java.internal.Options;
import dev.eciton.tasks.java.jvm.Assertions;
import dev.eciton.tasks.java.jvm.JvmOptions;
import dev.eciton.tasks.java.jvm.TakesJvmOptions;
import dev.eciton.tasks.process.ProcessTask;
import dev.eciton.types.Path;
import java.util.List;

/** The attributes and elements of {@code <java>} that become options of the JVM. */
public abstract class JvmTask extends ProcessTask implements TakesJvmOptions {
    private final JvmOptions options = new JvmOptions(this);

    @Override
    public final JvmOptions jvmOptions() {
        return options;
    }

    @Doc("The program's class path.")
    public void setClasspath(Path path) {
        createClasspath().append(path);
    }

    @Doc("The id of a path to use as classpath.")
    public void setClasspathRef(Reference id) {
        createClasspath().setRefid(id);
    }

    @Doc("The program's class path.")
    public Path createClasspath() {
        return options.createClasspath();
    }

    @Doc("The boot class path of a forked JVM.")
    public Path createBootclasspath() {
        return options.createBootclasspath();
    }

    @Doc("The program's modules.")
    public void setModulepath(Path path) {
        createModulepath().append(path);
    }

    @Doc("The id of a path to use as modulepath.")
    public void setModulepathRef(Reference id) {
        createModulepath().setRefid(id);
    }

    @Doc("The largest size of a forked JVM's heap, such as 512m.")
    public void setMaxmemory(String maxmemory) {
        options.setMaxMemory(maxmemory);
    }

    @Doc("The version of the forked JVM; only 1.1 needs other options.")
    public void setJVMVersion(String jvmVersion) {
        options.setVersion(jvmVersion);
    }

    @Doc("Whether a forked JVM gets this one's system properties.")
    public void setCloneVm(boolean cloneVm) {
        options.setCloneVm(cloneVm);
    }

    @Doc("Arguments for a forked JVM in one line; nested jvmarg elements replace this.")
    public void setJvmargs(String line) {
        log("jvmargs is outdated: write a nested <jvmarg> for each argument.", Project.MSG_WARN);
        createJvmarg().setLine(line);
    }

    @Doc("Where a forked JVM checks assertions.")
    public void addAssertions(Assertions element) {
        options.addAssertions(element);
    }

    final void warnOfOptionsThatNeedFork() {
        List<String> ignored = new Options()
                .flag("dir", getDir() != null)
                .flag("<env>", changesEnvironment())
                .addAll(options.needingFork())
                .toList();
        for (String option : ignored) {
            log(option + " is ignored without fork=\"true\".", Project.MSG_WARN);
        }
    }
}
