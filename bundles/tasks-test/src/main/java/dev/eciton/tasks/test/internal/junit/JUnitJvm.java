package dev.eciton.tasks.test.internal.junit;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.tasks.java.jvm.Assertions;
import dev.eciton.tasks.java.jvm.Jvm;
import dev.eciton.tasks.java.jvm.JvmOptions;
import dev.eciton.tasks.java.jvm.Permissions;
import dev.eciton.tasks.java.jvm.TakesJvmOptions;
import dev.eciton.tasks.test.internal.run.BuildClassPath;
import dev.eciton.tasks.test.internal.run.Session;
import dev.eciton.tasks.test.internal.run.Setup;
import dev.eciton.tasks.test.internal.run.TestTask;
import dev.eciton.types.Environment;
import dev.eciton.types.Path;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The attributes and elements of {@code <junit>} that describe the JVM of its tests. */
public abstract class JUnitJvm extends TestTask implements TakesJvmOptions {
    private final JvmOptions options = new JvmOptions(this);
    private final Environment variables = new Environment();
    private @Nullable Permissions permissions;
    private @Nullable String jvm;
    private @Nullable File dir;
    private int timeout;
    private boolean newEnvironment;
    private boolean includeAntRuntime = true;
    private boolean reloading = true;

    @Override
    public final JvmOptions jvmOptions() {
        return options;
    }

    @Doc("The command that starts a forked JVM; by default the running JDK's java.")
    public void setJvm(String value) {
        jvm = value;
    }

    @Doc("The folder in which a forked JVM starts; by default the base folder.")
    public void setDir(File value) {
        dir = value;
    }

    @Doc("The milliseconds that each forked JVM may run.")
    public void setTimeout(int value) {
        timeout = value;
    }

    @Doc("Whether the nested variables replace the whole environment.")
    public void setNewEnvironment(boolean value) {
        newEnvironment = value;
    }

    @Doc("Whether a forked JVM gets what CLASSPATH names, Ant's jars, and JUnit from -lib; by default it does.")
    public void setIncludeAntRuntime(boolean value) {
        includeAntRuntime = value;
    }

    @Doc("Whether each unforked class gets a class loader of its own. As in Ant, that needs JUnit in -lib.")
    public void setReloading(boolean value) {
        reloading = value;
    }

    @Doc("The largest size of a forked JVM's heap, such as 512m.")
    public void setMaxmemory(String size) {
        options.setMaxMemory(size);
    }

    @Doc("Whether a forked JVM gets this one's system properties.")
    public void setCloneVm(boolean cloneVm) {
        options.setCloneVm(cloneVm);
    }

    @Doc("The class path of the tests, with JUnit.")
    public Path createClasspath() {
        return options.createClasspath();
    }

    @Doc("The boot class path of a forked JVM.")
    public Path createBootclasspath() {
        return options.createBootclasspath();
    }

    @Doc("A variable for the environment of a forked JVM.")
    public void addEnv(Environment.Variable variable) {
        variables.addVariable(variable);
    }

    @Doc("Where a forked JVM checks assertions.")
    public void addAssertions(Assertions element) {
        options.addAssertions(element);
    }

    @Doc("What unforked tests may do.")
    public Permissions createPermissions() {
        if (permissions == null) {
            permissions = new Permissions();
        }
        return permissions;
    }

    private List<String> classPathVariable() {
        Project project = getProject();
        project.getBuild().getRecorder().variable("CLASSPATH");
        String value = project.getBuild().getEnvironment().getOrDefault("CLASSPATH", "");
        return List.of(new Path(project, value).list());
    }

    final Setup setup(Session session, boolean fork) {
        BuildClassPath build = session.buildClassPath();
        boolean junitInLib = !build.holding(List.of(BuildClassPath.JUNIT)).isEmpty();
        List<String> added = !fork
                ? build.all()
                : !includeAntRuntime
                        ? List.of()
                        : BuildClassPath.join(List.of(
                                classPathVariable(),
                                junitInLib ? build.holding(BuildClassPath.FRAMEWORKS) : List.of(),
                                build.holding(BuildClassPath.ANT)));
        List<String> classPath = BuildClassPath.join(List.of(options.classPath(), added));
        if (!fork && options.hasModules()) {
            throw new BuildException("A module path works only in a JVM of its own", getLocation())
                    .withHint("Set fork=\"true\".");
        }
        if (!options.hasModules()
                && session.index(classPath).find(BuildClassPath.JUNIT).isEmpty()) {
            throw new BuildException("JUnit is not on the class path of the tests", getLocation())
                    .withHint("Add junit.jar to the nested <classpath>, or give it to -lib.");
        }
        Map<String, String> trimmed = variables.toMap();
        trimmed.replaceAll((name, value) -> value.trim());
        if (!fork) {
            List<String> ignored = new ArrayList<>(options.needingFork());
            ignored.addAll(dir == null ? List.of() : List.of("dir"));
            ignored.addAll(trimmed.isEmpty() ? List.of() : List.of("<env>"));
            ignored.forEach(option -> log(
                    option + " is ignored without fork=\"true\".",
                    option.equals("<jvmarg>") ? Project.MSG_VERBOSE : Project.MSG_WARN));
        }
        return new Setup(
                options,
                classPath,
                fork
                        ? new Setup.Forked(
                                new Jvm(jvm),
                                dir == null ? getProject().getBaseDir() : dir,
                                trimmed,
                                newEnvironment,
                                Math.max(timeout, 0))
                        : null,
                new Setup.Embedded(permissions, reloading && (junitInLib || session.skipsUnaffected()), true));
    }
}
