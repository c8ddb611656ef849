package dev.eciton.tasks.java.internal.run;

import dev.eciton.api.Build;
import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.Doc;
import dev.eciton.api.ExitStatusException;
import dev.eciton.api.Project;
import dev.eciton.tasks.java.internal.Options;
import dev.eciton.tasks.java.jvm.ClassArchive;
import dev.eciton.tasks.java.jvm.EmbeddedProgram;
import dev.eciton.tasks.java.jvm.Jvm;
import dev.eciton.tasks.java.jvm.Permissions;
import dev.eciton.tasks.java.jvm.SystemProperties;
import dev.eciton.tasks.process.ChildProcess;
import dev.eciton.tasks.process.Redirection;
import dev.eciton.types.Commandline;
import dev.eciton.types.io.FileAccess;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs a Java program, in this JVM or in another. */
@Doc("Runs a Java program, in this JVM or in another.")
public final class Java extends JvmTask {
    private static final ChildProcess.Result FAILED = new ChildProcess.Result(-1, false);

    private final Commandline arguments = new Commandline();
    private @Nullable String classname;
    private @Nullable File jar;
    private @Nullable String module;
    private @Nullable String sourceFile;
    private @Nullable String jvm;
    private @Nullable Permissions permissions;
    private boolean fork;

    @Doc("The class whose main method to run.")
    public void setClassname(String classname) {
        this.classname = classname;
    }

    @Doc("The jar whose main class to run; it needs fork.")
    public void setJar(File jar) {
        this.jar = jar;
    }

    @Doc("The module to run, with classname or its own main class; it needs fork.")
    public void setModule(String module) {
        this.module = module;
    }

    @Doc("The source file to run; it needs fork.")
    public void setSourceFile(String sourceFile) {
        this.sourceFile = sourceFile;
    }

    @Doc("Whether the program runs in a JVM of its own.")
    public void setFork(boolean fork) {
        this.fork = fork;
    }

    @Doc("The command that starts a forked JVM; by default the running JDK's java.")
    public void setJvm(String jvm) {
        this.jvm = jvm;
    }

    @Doc("The program's arguments in one line; nested arg elements replace this.")
    public void setArgs(String line) {
        log("args is outdated: write a nested <arg> for each argument.", Project.MSG_WARN);
        arguments.createArgument().setLine(line);
    }

    @Doc("An argument for the program.")
    public Commandline.Argument createArg() {
        return arguments.createArgument();
    }

    @Doc("What an unforked program may do. Anything less than java.security.AllPermission needs JDK 17.")
    public Permissions createPermissions() {
        if (permissions == null) {
            permissions = new Permissions();
        }
        return permissions;
    }

    @Override
    public void execute() {
        check();
        ChildProcess.Result result = attempt();
        int status = result.timedOut() ? -1 : result.exitCode();
        if (result.timedOut()) {
            report(new BuildException(TIMEOUT_MESSAGE, getLocation()));
        }
        if (status != 0 && isFailOnError()) {
            throw new ExitStatusException("Java returned: " + status, status, getLocation());
        }
        if (status != 0) {
            log("Java Result: " + status, Project.MSG_ERR);
        }
        publishResult(status);
    }

    private void check() {
        refuseIf(
                classname == null && jar == null && module == null && sourceFile == null,
                "<" + getTaskName() + "> has no classname, jar, module or sourcefile",
                "Name the program with one of them.");
        refuseIf(
                (jar != null || sourceFile != null)
                        && (classname != null || module != null || (jar != null && sourceFile != null)),
                "jar and sourcefile each name the whole program, and another one is given",
                "Keep one of classname, jar and sourcefile.");
        if (!fork) {
            needsFork(jar != null, "jar");
            needsFork(module != null, "module");
            needsFork(sourceFile != null, "sourcefile");
            needsFork(isSpawn(), "spawn");
            warnOfOptionsThatNeedFork();
        }
        checkSpawn();
    }

    private void needsFork(boolean given, String attribute) {
        refuseIf(given, attribute + " works only in a JVM of its own", "Set fork=\"true\".");
    }

    private void refuseIf(boolean wrong, String message, String hint) {
        if (wrong) {
            throw new BuildException(message, getLocation()).withHint(hint);
        }
    }

    /** Runs the program. As in Ant, one that cannot start or that throws fails the build only with failonerror. */
    private ChildProcess.Result attempt() {
        Redirection redirection = openRedirection();
        try {
            return fork ? runForked(redirection) : runUnforked(Objects.requireNonNull(classname), redirection);
        } catch (IOException e) {
            report(new BuildException(e, getLocation()));
        } catch (BuildException e) {
            report(e);
        } finally {
            redirection.dropAppended();
        }
        return FAILED;
    }

    private void report(BuildException failure) {
        if (isFailOnError() || Thread.currentThread().isInterrupted()) {
            throw failure;
        }
        log(String.valueOf(failure.getMessage()), Project.MSG_ERR);
    }

    private ChildProcess.Result runForked(Redirection redirection) throws IOException {
        File dir = getDir();
        refuseIf(
                dir != null && !FileAccess.of(getProject()).isDirectory(dir.toPath()),
                "The program cannot start in " + dir + ", which is no directory",
                "Give dir an existing folder.");
        Jvm program = new Jvm(jvm);
        List<String> classPath = jvmOptions().classPath();
        Options main = module != null
                ? new Options().add("-m", classname == null ? module : module + "/" + classname)
                : new Options().value("-jar", jar).joined("", classname).joined("", sourceFile);
        Optional<ClassArchive.Use> archive = archiveFor(program, jar != null ? List.of(jar.getPath()) : classPath);
        boolean ran = false;
        try {
            List<String> command = command(
                    program.program(),
                    new Options()
                            .addAll(archive.map(ClassArchive.Use::options).orElse(List.of()))
                            .addAll(jvmOptions().forked(classPath))
                            .addAll(main.toList()));
            ChildProcess child = newProcess(command).interactive();
            Jvm.allowAccents(child, command);
            if (isSpawn()) {
                child.spawn();
                return new ChildProcess.Result(0, false);
            }
            ChildProcess.Result result = redirection.run(null, child::run);
            ran = result.exitCode() == 0;
            return result;
        } finally {
            if (archive.isPresent()) {
                archive.get().ended(ran);
            }
        }
    }

    /** A JVM can take from an archive only the classes of the jars that come before any folder. */
    private Optional<ClassArchive.Use> archiveFor(Jvm program, List<String> classPath) {
        FileAccess files = FileAccess.of(getProject());
        List<String> jars = classPath.stream()
                .takeWhile(entry -> entry.endsWith(".jar") && files.isFile(Path.of(entry)))
                .toList();
        if (jars.isEmpty()
                || isSpawn()
                || module != null
                || sourceFile != null
                || !ClassArchive.isAllowed(getProject())) {
            return Optional.empty();
        }
        Map<String, String> environment = new HashMap<>(getProject().getBuild().getEnvironment());
        environment.putAll(getVariables());
        List<String> options = Jvm.allOptions(jvmOptions().forked(List.of()), environment);
        return program.isOwn() && Jvm.arePlain(options)
                ? ClassArchive.of(this, String.valueOf(classname), jars, options, false)
                        .map(ClassArchive::use)
                : Optional.empty();
    }

    private List<String> command(String program, Options options) {
        List<String> command = new Options()
                .add(program)
                .addAll(options.toList())
                .add(arguments.getArguments())
                .toList();
        log(Commandline.describeCommand(command.toArray(new String[0])), Project.MSG_VERBOSE);
        return command;
    }

    private ChildProcess.Result runUnforked(String name, Redirection redirection) throws IOException {
        Build build = getProject().getBuild();
        build.getRecorder().incomplete("runs the class " + name);
        EmbeddedProgram program = new EmbeddedProgram(this, openClasses(), permissions);
        Optional<Runnable> loan = Optional.empty();
        try {
            Class<?> type = program.classes().loadClass(name);
            if (type.getModule().isNamed()) {
                return runInStandIn(name, "an exit from the JDK's code cannot be caught", redirection);
            }
            loan = SystemProperties.of(build).lend(jvmOptions().systemProperties(false));
            if (loan.isEmpty()) {
                return runInStandIn(name, "a program beside it has other system properties", redirection);
            }
            log("Calling " + name + " in this JVM with " + List.of(arguments.getArguments()), Project.MSG_VERBOSE);
            return redirection.run(null, (in, out, err) -> {
                AtomicReference<ChildProcess.Result> result = new AtomicReference<>(FAILED);
                build.withStreams(in, out, err, () -> result.set(call(program, type)));
                return Objects.requireNonNull(result.get());
            });
        } catch (ClassNotFoundException e) {
            throw new BuildException("Could not find " + name + " on the class path", getLocation())
                    .withHint("Check classname, and that classpath holds the class's jar or root folder.");
        } catch (LinkageError e) {
            throw new BuildException(e, getLocation());
        } finally {
            loan.ifPresent(Runnable::run);
            program.release();
        }
    }

    private ClassSpace openClasses() {
        Build build = getProject().getBuild();
        return jvmOptions().hasClassPath()
                ? build.openIsolatedClassSpace(
                        jvmOptions().classPath().stream().map(Path::of).toList())
                : build.getClassSpace();
    }

    private ChildProcess.Result call(EmbeddedProgram program, Class<?> type) {
        String[] words = arguments.getArguments();
        try {
            return program.run(type.getName(), () -> mainOf(type).invoke(null, (Object) words), getTimeout());
        } catch (ExecutionException e) {
            Throwable thrown = Objects.requireNonNullElse(e.getCause(), e);
            if (isFailOnError() || thrown instanceof BuildException) {
                throw new BuildException(
                        thrown instanceof BuildException ? thrown.getMessage() : thrown.toString(),
                        thrown,
                        getLocation());
            }
            StringWriter trace = new StringWriter();
            thrown.printStackTrace(new PrintWriter(trace));
            log(trace.toString().stripTrailing(), Project.MSG_ERR);
            return FAILED;
        }
    }

    /** As for the java command, the class is initialised even if it inherits the method, and need not be public. */
    private static Method mainOf(Class<?> type) throws ReflectiveOperationException {
        Class.forName(type.getName(), true, type.getClassLoader());
        Method method = type.getMethod("main", String[].class);
        if (!Modifier.isStatic(method.getModifiers())) {
            throw new BuildException("The main method of " + type.getName() + " must be static");
        }
        method.setAccessible(true);
        return method;
    }

    private ChildProcess.Result runInStandIn(String name, String reason, Redirection redirection) throws IOException {
        log("Forking " + name + ", because " + reason, Project.MSG_VERBOSE);
        Build build = getProject().getBuild();
        List<String> classPath = jvmOptions().hasClassPath()
                ? jvmOptions().classPath()
                : build.getRuntimeClassPath().stream().map(Path::toString).toList();
        List<String> command = command(
                new Jvm(null).program(),
                new Options()
                        .addAll(jvmOptions().standIn())
                        .path("-classpath", classPath)
                        .add(name));
        ChildProcess child = new ChildProcess(this, command)
                .directory(build.getWorkingDir())
                .timeout(getTimeout())
                .interactive();
        Jvm.allowAccents(child, command);
        return redirection.run(null, child::run);
    }
}
