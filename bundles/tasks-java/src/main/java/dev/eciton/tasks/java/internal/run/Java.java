package dev.eciton.tasks.java.internal.run;

import dev.eciton.api.Build;
import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.Doc;
import dev.eciton.api.ExitStatusException;
import dev.eciton.api.Project;
import dev.eciton.tasks.java.internal.JdkTools;
import dev.eciton.tasks.java.internal.Options;
import dev.eciton.tasks.process.ChildProcess;
import dev.eciton.tasks.process.Redirection;
import dev.eciton.types.Commandline;
import dev.eciton.types.io.FileUtils;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs a Java program, in this JVM or in another. */
@Doc("Runs a Java program, in this JVM or in another.")
public final class Java extends JvmOptions {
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
        log("The args attribute is deprecated. Please use nested arg elements.", Project.MSG_WARN);
        arguments.createArgument().setLine(line);
    }

    @Doc("An argument for the program.")
    public Commandline.Argument createArg() {
        return arguments.createArgument();
    }

    @Doc("What an unforked program may do. Only a grant of java.security.AllPermission can be honoured.")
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
                "Classname must not be null.");
        refuseIf(
                (jar != null || sourceFile != null)
                        && (classname != null || module != null || (jar != null && sourceFile != null)),
                "Cannot use combination of 'jar', 'classname', sourcefile attributes in same command");
        if (!fork) {
            refuseIf(jar != null, "Cannot execute a jar in non-forked mode. Please set fork='true'. ");
            refuseIf(module != null, "Cannot execute a module in non-forked mode. Please set fork='true'. ");
            refuseIf(sourceFile != null, "Cannot execute sourcefile in non-forked mode. Please set fork='true'");
            refuseIf(isSpawn(), "Cannot spawn a java process in non-forked mode. Please set fork='true'. ");
            if (permissions != null) {
                permissions.checkUnrestricted(getLocation());
            }
            warnOfOptionsThatNeedFork();
        }
        checkSpawn();
    }

    private void refuseIf(boolean wrong, String message) {
        if (wrong) {
            throw new BuildException(message, getLocation());
        }
    }

    /** Runs the program. As in Ant, one that cannot start or that throws fails the build only with failonerror. */
    private ChildProcess.Result attempt() {
        try (Redirection redirection = openRedirection()) {
            return fork ? runForked(redirection) : runUnforked(Objects.requireNonNull(classname), redirection);
        } catch (IOException e) {
            report(new BuildException(e, getLocation()));
        } catch (BuildException e) {
            report(e);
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
        refuseIf(dir != null && !dir.isDirectory(), dir + " is not a valid directory");
        Options main = module != null
                ? new Options().add("-m", classname == null ? module : module + "/" + classname)
                : new Options().value("-jar", jar).joined("", classname).joined("", sourceFile);
        List<String> command = command(
                jvm == null ? JdkTools.executable("java") : FileUtils.toNativeSlashes(jvm),
                forkedOptions().addAll(main.toList()));
        ChildProcess child = newProcess(command).interactive();
        JdkTools.allowAccents(child.environment(), command);
        if (isSpawn()) {
            child.spawn();
            return new ChildProcess.Result(0, false);
        }
        return redirection.run(null, child::run);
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
        ClassSpace classes = openClasses();
        EmbeddedProgram program = new EmbeddedProgram(this);
        try {
            Class<?> type = classes.loadClass(name);
            // System properties belong to all builds in this JVM, and an exit from the JDK's code cannot be caught.
            if (!systemProperties(false).isEmpty() || type.getModule().isNamed()) {
                return runInStandIn(name, redirection);
            }
            List<String> words =
                    new Options().add(name).add(arguments.getArguments()).toList();
            log("Running in same VM " + Commandline.describeCommand(words.toArray(new String[0])), Project.MSG_VERBOSE);
            return redirection.run(null, (in, out, err) -> {
                AtomicReference<ChildProcess.Result> result = new AtomicReference<>(FAILED);
                getProject().getBuild().withStreams(in, out, err, () -> result.set(call(program, type, classes)));
                return Objects.requireNonNull(result.get());
            });
        } catch (ClassNotFoundException e) {
            throw new BuildException(
                    "Could not find " + name + ". Make sure you have it in your classpath", getLocation());
        } catch (LinkageError e) {
            throw new BuildException(e, getLocation());
        } finally {
            program.release(classes);
        }
    }

    private ClassSpace openClasses() {
        Build build = getProject().getBuild();
        return classpath().isSet()
                ? build.openIsolatedClassSpace(classpath().withRuntime("ignore").stream()
                        .map(java.nio.file.Path::of)
                        .toList())
                : build.getClassSpace();
    }

    private ChildProcess.Result call(EmbeddedProgram program, Class<?> type, ClassSpace classes) {
        try {
            return program.run(type, classes.getClassLoader(), arguments.getArguments(), getTimeout());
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

    private ChildProcess.Result runInStandIn(String name, Redirection redirection) throws IOException {
        log("Forking " + name + ", so that it cannot disturb the JVM of the build", Project.MSG_VERBOSE);
        List<String> command =
                command(JdkTools.executable("java"), standInOptions().add(name));
        ChildProcess child = new ChildProcess(this, command)
                .directory(getProject().getBuild().getWorkingDir())
                .timeout(getTimeout())
                .interactive();
        JdkTools.allowAccents(child.environment(), command);
        return redirection.run(null, child::run);
    }
}
