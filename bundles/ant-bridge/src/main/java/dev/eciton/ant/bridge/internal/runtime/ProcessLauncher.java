package dev.eciton.ant.bridge.internal.runtime;

import dev.eciton.api.Build;
import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.taskdefs.launcher.CommandLauncher;
import org.jspecify.annotations.Nullable;

/** Starts the child processes of Ant's tasks with the build's environment and working folder, not the JVM's. */
final class ProcessLauncher extends CommandLauncher {
    @Override
    public Process exec(@Nullable Project project, String[] command, String @Nullable [] variables) throws IOException {
        return exec(project, command, variables, null);
    }

    @Override
    public Process exec(
            @Nullable Project project, String[] command, String @Nullable [] variables, @Nullable File folder)
            throws IOException {
        ThreadContext.Scope caller = project instanceof ThreadContext.Scope own ? own : ThreadContext.current();
        if (caller == null) {
            return Runtime.getRuntime().exec(command, variables, folder);
        }
        caller.eciton().log("Execute: " + String.join(" ", command), Project.MSG_DEBUG);
        Build build = caller.eciton().getBuild();
        ProcessBuilder process = new ProcessBuilder(command);
        process.directory(
                folder == null
                        ? build.getWorkingDir()
                        : build.getWorkingDir()
                                .toPath()
                                .resolve(folder.toPath())
                                .toFile());
        Map<String, String> wanted = variables == null ? build.getEnvironment() : parse(variables);
        Map<String, String> environment = process.environment();
        environment.keySet().retainAll(wanted.keySet());
        wanted.forEach((name, value) -> {
            // An inherited value keeps its bytes, which writing it again in the C locale would not.
            if (!value.equals(environment.get(name))) {
                environment.put(name, value);
            }
        });
        process.command().set(0, onPath(command[0], build.getEnvironment().get("PATH")));
        build.getRecorder().process(process.command());
        return process.start();
    }

    private static Map<String, String> parse(String[] variables) {
        Map<String, String> parsed = new HashMap<>();
        for (String variable : variables) {
            int sign = variable.indexOf('=', 1);
            if (sign > 0) {
                parsed.put(variable.substring(0, sign), variable.substring(sign + 1));
            }
        }
        return parsed;
    }

    /** The JVM would search its own {@code PATH}, which in a daemon is that of an earlier client. */
    private static String onPath(String program, @Nullable String path) {
        if (path != null && new File(program).getParent() == null) {
            for (String folder : path.split(File.pathSeparator)) {
                File candidate = new File(folder, program);
                if (candidate.isAbsolute() && candidate.isFile() && candidate.canExecute()) {
                    return candidate.getPath();
                }
            }
        }
        return program;
    }
}
