package dev.eciton.tasks.process.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Recorder;
import dev.eciton.tasks.process.ChildProcess;
import dev.eciton.tasks.process.ProcessTask;
import dev.eciton.tasks.process.Redirection;
import dev.eciton.types.Commandline;
import dev.eciton.types.OsFamily;
import dev.eciton.types.Path;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileUtils;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs a program. */
@Doc("Runs a program.")
public class Exec extends ProcessTask {
    private final Commandline arguments = new Commandline();
    private @Nullable String executable;
    private @Nullable String command;
    private @Nullable String os;
    private @Nullable String osFamily;
    private boolean failIfExecutionFails = true;
    private boolean vmLauncher = true;
    private boolean resolveExecutable;
    private boolean searchPath;

    @Doc("The program, without arguments.")
    public void setExecutable(String executable) {
        this.executable = executable;
    }

    @Doc("The program and its arguments in one line; executable and nested arguments replace this.")
    public void setCommand(String command) {
        this.command = command;
    }

    @Doc("The systems on which to run, as a text that must contain os.name.")
    public void setOs(String os) {
        this.os = os;
    }

    @Doc("The family of systems on which to run, such as unix or windows.")
    public void setOsFamily(String osFamily) {
        this.osFamily = osFamily;
    }

    @Doc("Whether a program that cannot be started fails the build; by default it does.")
    public void setFailIfExecutionFails(boolean failIfExecutionFails) {
        this.failIfExecutionFails = failIfExecutionFails;
    }

    @Doc("Whether the JVM starts the program, as by default, or the system's shell.")
    public void setVMLauncher(boolean vmLauncher) {
        this.vmLauncher = vmLauncher;
    }

    @Doc("Whether to look for the program in the base folder, and then in dir.")
    public void setResolveExecutable(boolean resolveExecutable) {
        this.resolveExecutable = resolveExecutable;
    }

    @Doc("Whether resolveexecutable goes on to the PATH, a nested one first.")
    public void setSearchPath(boolean searchPath) {
        this.searchPath = searchPath;
    }

    @Doc("An argument.")
    public Commandline.Argument createArg() {
        return arguments.createArgument();
    }

    final Commandline arguments() {
        return arguments;
    }

    @Override
    public final void execute() {
        if (!isForThisSystem()) {
            getProject().getBuild().getRecorder().explain("it is for another operating system");
            return;
        }
        List<String> program = program();
        check();
        try (Redirection redirection = openRedirection()) {
            run(program, redirection);
        } catch (IOException e) {
            if (failIfExecutionFails) {
                throw new BuildException("Execute failed: " + e, e, getLocation());
            }
            log("Execute failed: " + e, Project.MSG_ERR);
        }
    }

    void check() {
        File dir = getDir();
        FileAccess files = FileAccess.of(getProject());
        if (dir != null && !files.isDirectory(dir.toPath())) {
            throw new BuildException(
                            "The program cannot start in " + dir
                                    + (files.exists(dir.toPath()) ? ", which is a file" : ", which does not exist"),
                            getLocation())
                    .withHint("Give dir an existing folder.");
        }
        checkSpawn();
    }

    /** Does the task's work, given the words that come before the nested arguments. */
    void run(List<String> program, Redirection redirection) throws IOException {
        try {
            launch(program, List.of(arguments.getArguments()), null, redirection);
        } finally {
            redirection.dropAppended();
        }
    }

    final void launch(List<String> program, List<String> rest, @Nullable String source, Redirection redirection)
            throws IOException {
        List<String> words = new ArrayList<>(program);
        words.addAll(rest);
        log(Commandline.describeCommand(words.toArray(new String[0])), Project.MSG_VERBOSE);
        if (!vmLauncher) {
            words.addAll(
                    0,
                    File.separatorChar == '\\' ? List.of("cmd", "/c") : List.of("/bin/sh", "-c", "exec \"$@\"", "sh"));
        }
        ChildProcess child = newProcess(words);
        if (isSpawn()) {
            child.spawn();
            return;
        }
        ChildProcess.Result result = redirection.run(source, child::run);
        if (result.timedOut()) {
            complain(TIMEOUT_MESSAGE, TIMEOUT_MESSAGE, Project.MSG_WARN);
        }
        publishResult(result.exitCode());
        if (result.exitCode() != 0) {
            complain(
                    getTaskType() + " returned: " + result.exitCode(),
                    "Result: " + result.exitCode(),
                    Project.MSG_INFO);
        }
    }

    private void complain(String failure, String message, int level) {
        if (isFailOnError()) {
            throw new BuildException(failure, getLocation());
        }
        getProject().getBuild().getRecorder().incomplete(Recorder.WENT_ON);
        log(message, level);
    }

    private boolean isForThisSystem() {
        if (osFamily != null && !OsFamily.isCurrent(osFamily)) {
            return false;
        }
        String name = System.getProperty("os.name");
        log("Current OS is " + name, Project.MSG_VERBOSE);
        if (os != null && !os.contains(name)) {
            log("Not run, because os=\"" + os + "\" does not name " + name, Project.MSG_VERBOSE);
            return false;
        }
        return true;
    }

    private List<String> program() {
        if (command != null) {
            log("command is outdated: write executable and a nested <arg> for each argument.", Project.MSG_WARN);
        }
        List<String> words = new ArrayList<>(List.of(Commandline.translateCommandline(command)));
        if (executable != null && !executable.isEmpty()) {
            words.subList(0, Math.min(1, words.size())).clear();
            words.add(0, executable);
        }
        if (words.isEmpty()) {
            throw new BuildException("<" + getTaskName() + "> has no executable", getLocation())
                    .withHint("Name the program with executable=\"...\".");
        }
        String name = FileUtils.toNativeSlashes(words.get(0));
        words.set(0, resolveExecutable ? resolve(name) : name);
        return words;
    }

    private String resolve(String name) {
        List<File> folders = new ArrayList<>(List.of(getProject().getBaseDir()));
        if (getDir() != null) {
            folders.add(getDir());
        }
        if (searchPath) {
            getProject().getBuild().getRecorder().variable("PATH");
            Map<String, String> environment =
                    new HashMap<>(getProject().getBuild().getEnvironment());
            environment.putAll(getVariables());
            for (String entry :
                    Path.translatePath(getProject(), environment.getOrDefault("PATH", environment.get("Path")))) {
                folders.add(new File(entry));
            }
        }
        for (File folder : folders) {
            File file = getProject().resolveFile(name, folder);
            if (FileAccess.of(getProject()).isFile(file.toPath())) {
                return file.getPath();
            }
        }
        return name;
    }
}
