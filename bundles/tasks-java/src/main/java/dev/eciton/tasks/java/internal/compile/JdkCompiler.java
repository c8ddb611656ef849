package dev.eciton.tasks.java.internal.compile;

import dev.eciton.api.Build;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.java.internal.JdkTools;
import dev.eciton.tasks.java.internal.Options;
import dev.eciton.tasks.java.internal.analysis.CompilerArguments;
import dev.eciton.tasks.java.internal.analysis.Processors;
import dev.eciton.tasks.java.internal.incremental.Compiler;
import dev.eciton.tasks.java.internal.incremental.Source;
import dev.eciton.tasks.java.internal.state.FileHashes;
import dev.eciton.tasks.process.LogStream;
import dev.eciton.types.Commandline;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.state.Digest;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The compiler of a JDK, in this JVM or in a process of its own. */
final class JdkCompiler implements Compiler {
    private static final int LONGEST_COMMAND = 4096;
    private static final int UTF8_BY_DEFAULT = 18;
    private static final String OPTIONS_VARIABLE = "JDK_JAVAC_OPTIONS";
    private static final List<String> JVM_VARIABLES = List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS");

    private final Task task;
    private final Build build;
    private final List<String> options;
    private final @Nullable Fork fork;
    private final Consumer<List<String>> announcer;

    /** How a compiler is forked. */
    record Fork(
            String program,
            List<String> jvmOptions,
            @Nullable File tempdir) {}

    JdkCompiler(Task task, List<String> options, @Nullable Fork fork, Consumer<List<String>> announcer) {
        this.task = task;
        this.build = task.getProject().getBuild();
        this.options = options;
        this.fork = fork;
        this.announcer = announcer;
    }

    /** The folder that relative names in the options start from. */
    private File folder() {
        return fork != null ? task.getProject().getBaseDir() : build.getWorkingDir();
    }

    private @Nullable String variable(String name) {
        build.getRecorder().variable(name);
        return build.getEnvironment().get(name);
    }

    /** The options as they would have to be given to this JVM's compiler. */
    CompilerArguments arguments(List<Source> sources) {
        List<String> words = new ArrayList<>();
        String more = variable(OPTIONS_VARIABLE);
        if (more != null) {
            words.addAll(List.of(Commandline.translateCommandline(more)));
        }
        if (fork != null) {
            words.addAll(fork.jvmOptions());
        }
        words.addAll(ArgumentFiles.expand(options, folder(), FileAccess.of(task.getProject())));
        if (fork != null) {
            words.removeAll(HarmlessJvmOptions.among(
                    words, sources, Runtime.getRuntime().maxMemory()));
        }
        CompilerArguments given = new CompilerArguments(words, folder());
        if (fork != null && !given.has(CompilerArguments.CLASS_PATH)) {
            words.addAll(List.of(CompilerArguments.CLASS_PATH, Objects.requireNonNullElse(variable("CLASSPATH"), ".")));
        }
        if (fork != null && !given.has("-encoding") && isOwn()) {
            words.addAll(List.of(
                    "-encoding",
                    Runtime.version().feature() >= UTF8_BY_DEFAULT ? "UTF-8" : System.getProperty("native.encoding")));
        }
        return new CompilerArguments(new RelativeNames(folder()).resolve(words), folder());
    }

    private File programFile() {
        return JdkTools.locate(task, fork == null ? JdkTools.executable("javac") : fork.program(), folder());
    }

    @Override
    public boolean isOwn() {
        return fork == null || JdkTools.isOwn(programFile(), "javac");
    }

    @Override
    public Digest identity(FileHashes hashes) {
        Digest.Builder identity = Digest.builder();
        if (fork != null) {
            JVM_VARIABLES.forEach(name -> identity.add(variable(name)));
        }
        if (isOwn()) {
            return identity.add(System.getProperty("java.home"))
                    .add(System.getProperty("java.runtime.version"))
                    .build();
        }
        File program = programFile();
        // It may be a script that looks at the environment.
        List.of("JAVA_HOME", "LANG", "LC_ALL", "LC_CTYPE").forEach(name -> identity.add(variable(name)));
        return identity.add(program.getPath())
                .add(hashes.content(program.getPath()))
                .add(hashes.content(new File(program.getParent(), "../release").getPath()))
                .build();
    }

    @Override
    public @Nullable String obstacle(Processors processors) {
        if (!isOwn()) {
            return "the compiler is not this JDK's";
        }
        for (String name : fork == null ? List.<String>of() : JVM_VARIABLES) {
            String value = variable(name);
            if (value != null && (!value.equals(System.getenv(name)) || value.contains("file.encoding"))) {
                return "the forked compiler has " + name;
            }
        }
        boolean elsewhere = !folder().equals(new File("").getAbsoluteFile());
        return processors.arePresent() && elsewhere && (RelativeNames.mayHide(options) || !options.contains("-d"))
                ? "an annotation processor may need the compiler's working folder"
                : null;
    }

    @Override
    public void announce(List<String> files) {
        announcer.accept(files);
        task.log(
                fork != null ? "The compiler is " + fork.program() : "The compiler is this JVM's", Project.MSG_VERBOSE);
        List<String> all = new Options()
                .addAll(fork != null ? fork.jvmOptions() : List.of())
                .addAll(options)
                .toList();
        task.log("Compilation " + Commandline.describeArguments(all.toArray(new String[0])), Project.MSG_VERBOSE);
        String indent = System.lineSeparator() + "    ";
        task.log("Its sources:" + indent + String.join(indent, files), Project.MSG_VERBOSE);
    }

    @Override
    public boolean compile(List<String> files, @Nullable List<String> classPath) throws IOException {
        List<String> words =
                classPath == null ? options : new CompilerArguments(options, folder()).withClassPath(classPath);
        if (fork != null) {
            return runProgram(fork, words, files);
        }
        EmbeddedCompiler embedded = new EmbeddedCompiler(task);
        if (embedded.canRun(words)) {
            return embedded.compile(words, files);
        }
        task.log("Forking the compiler, to give it the build's working folder and environment", Project.MSG_VERBOSE);
        return runProgram(new Fork(JdkTools.executable("javac"), List.of(), null), words, files);
    }

    private boolean runProgram(Fork how, List<String> words, List<String> files) throws IOException {
        List<String> command = new Options()
                .add(how.program())
                .addAll(how.jvmOptions())
                .addAll(words)
                .addAll(files)
                .toList();
        File argumentFolder = null;
        if (String.join(" ", command).length() > LONGEST_COMMAND) {
            argumentFolder = how.tempdir() != null ? how.tempdir() : JdkTools.temporaryFolder(task.getProject());
        }
        Charset charset = Charset.defaultCharset();
        return JdkTools.run(
                        task,
                        command,
                        folder(),
                        argumentFolder,
                        false,
                        new LogStream(task, Project.MSG_INFO, charset),
                        new LogStream(task, Project.MSG_WARN, charset))
                == 0;
    }
}
