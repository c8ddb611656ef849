package dev.eciton.tasks.java.internal.compile;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.java.internal.JdkTools;
import dev.eciton.tasks.java.internal.Options;
import dev.eciton.tasks.process.LogStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.spi.ToolProvider;

/**
 * Runs the JDK's compiler in this JVM, through its command line, so that it acts and reports as the program does. Each
 * run opens and closes its own jars and processor classes. Only the compiler's code and its index of the JDK stay warm.
 */
final class EmbeddedCompiler {
    private static final String OPTIONS_VARIABLE = "JDK_JAVAC_OPTIONS";

    private final Task task;
    private final File workingDir;
    private final boolean elsewhere;

    EmbeddedCompiler(Task task) {
        this.task = task;
        this.workingDir = task.getProject().getBuild().getWorkingDir();
        this.elsewhere = !workingDir.equals(new File("").getAbsoluteFile());
    }

    /** Whether it would do what it does in a process that was started for this build. */
    boolean canRun(List<String> options) {
        String variable = task.getProject().getBuild().getEnvironment().get(OPTIONS_VARIABLE);
        return Objects.equals(variable, System.getenv(OPTIONS_VARIABLE))
                && !(elsewhere && (variable != null || RelativeNames.mayHide(options)));
    }

    boolean compile(List<String> options, List<String> files) throws IOException {
        Options words = new Options();
        // With no class path the compiler takes the launcher's, and with an empty one the working folder.
        Path nothing = options.contains("-classpath")
                ? null
                : Files.createTempDirectory(
                        JdkTools.temporaryFolder(task.getProject()).toPath(), "classpath");
        words.value("-classpath", nothing)
                .addAll(elsewhere ? new RelativeNames(workingDir).resolve(options) : options)
                .addAll(files);
        Thread thread = Thread.currentThread();
        ClassLoader context = thread.getContextClassLoader();
        thread.setContextClassLoader(ClassLoader.getSystemClassLoader());
        try (PrintWriter log = new PrintWriter(
                new LogStream(task, Project.MSG_WARN, StandardCharsets.UTF_8), true, StandardCharsets.UTF_8)) {
            return compiler().run(log, log, words.toList().toArray(new String[0])) == 0;
        } finally {
            thread.setContextClassLoader(context);
            if (nothing != null) {
                Files.deleteIfExists(nothing);
            }
        }
    }

    private ToolProvider compiler() {
        // Asking by name would load every other tool of the JDK that comes before it.
        Iterator<ServiceLoader.Provider<ToolProvider>> tools =
                ServiceLoader.load(ModuleLayer.boot(), ToolProvider.class).stream()
                        .iterator();
        while (tools.hasNext()) {
            ServiceLoader.Provider<ToolProvider> tool = tools.next();
            if ("jdk.compiler".equals(tool.type().getModule().getName())) {
                return tool.get();
            }
        }
        throw new BuildException(
                        System.getProperty("java.home") + " has no compiler, so it is no JDK.", task.getLocation())
                .withHint("Set JAVA_HOME to a JDK.");
    }
}
