package dev.eciton.tasks.test.internal.launcher;

import dev.eciton.api.Doc;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.ProjectComponent;
import dev.eciton.tasks.java.jvm.Jvm;
import dev.eciton.tasks.java.jvm.JvmOptions;
import dev.eciton.tasks.java.jvm.TakesJvmOptions;
import dev.eciton.tasks.test.internal.run.BuildClassPath;
import dev.eciton.tasks.test.internal.run.Setup;
import dev.eciton.types.Environment;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileUtils;
import java.io.File;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JVM for the tests. */
@Doc("A JVM for the tests.")
public final class Fork extends ProjectComponent implements TakesJvmOptions {
    private final JvmOptions options = new JvmOptions(this);
    private final Environment variables = new Environment();
    private Mode forkMode = EnumeratedAttribute.getInstance(Mode.class, "once");
    private @Nullable String dir;
    private @Nullable String java;
    private long timeout;
    private boolean includeJUnitPlatformLibraries = true;
    private boolean includeAntRuntimeLibraries = true;

    /** Which classes share a JVM. */
    public static final class Mode extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"once", "perTestClass"};
        }
    }

    @Override
    public JvmOptions jvmOptions() {
        return options;
    }

    @Doc("Whether all classes share a JVM, as by default, or each gets one.")
    public void setForkMode(Mode value) {
        forkMode = value;
    }

    @Doc("The folder in which the JVM starts; by default the base folder.")
    public void setDir(String value) {
        dir = value;
    }

    @Doc("The command that starts the JVM; by default the running JDK's java.")
    public void setJava(String value) {
        java = value;
    }

    @Doc("The milliseconds that each JVM may run.")
    public void setTimeout(long value) {
        timeout = value;
    }

    @Doc("Whether the JVM gets JUnit's jars from -lib; by default it does.")
    public void setIncludeJUnitPlatformLibraries(boolean value) {
        includeJUnitPlatformLibraries = value;
    }

    @Doc("Whether the JVM gets Ant's jars; by default it does.")
    public void setIncludeAntRuntimeLibraries(boolean value) {
        includeAntRuntimeLibraries = value;
    }

    @Doc("A variable for the JVM's environment.")
    public void addEnv(Environment.Variable variable) {
        variables.addVariable(variable);
    }

    boolean isPerClass() {
        return "perTestClass".equals(forkMode.getValue());
    }

    Setup setup(List<String> classPath, BuildClassPath build) {
        Map<String, String> trimmed = variables.toMap();
        trimmed.replaceAll((name, value) -> value.trim());
        return new Setup(
                options,
                BuildClassPath.join(List.of(
                        includeAntRuntimeLibraries ? build.holding(BuildClassPath.ANT) : List.of(),
                        includeJUnitPlatformLibraries ? build.holding(BuildClassPath.FRAMEWORKS) : List.of(),
                        classPath)),
                new Setup.Forked(new Jvm(java), folder(), trimmed, false, Math.max(timeout, 0)),
                new Setup.Embedded(null, false, false));
    }

    /** Ant takes a relative name from the folder in which the build was started. */
    private File folder() {
        if (dir == null) {
            return getProject().getBaseDir();
        }
        File asInAnt = FileUtils.resolveFile(getProject().getBuild().getWorkingDir(), dir);
        return FileAccess.of(getProject()).isDirectory(asInAnt.toPath())
                ? asInAnt
                : getProject().resolveFile(dir);
    }
}
