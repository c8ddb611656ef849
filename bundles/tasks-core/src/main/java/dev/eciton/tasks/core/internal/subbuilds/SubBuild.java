package dev.eciton.tasks.core.internal.subbuilds;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Target;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.LogFile;
import dev.eciton.tasks.core.internal.console.Recorders;
import java.io.File;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run of a build file in a new project.
 *
 * @param targets what to run; none for the file's default target
 * @param output a file that also receives the log
 */
record SubBuild(
        Task caller,
        File buildFile,
        List<String> targets,
        BaseDir baseDir,
        Inheritance inheritance,
        @Nullable File output) {
    void run() {
        Project parent = caller.getProject();
        Target owner = caller.getOwningTarget();
        boolean sameFile = buildFile.getPath().equals(parent.getProperty(Inheritance.ANT_FILE));
        if (sameFile && owner != null && owner.getName().isEmpty()) {
            throw new BuildException("<" + caller.getTaskName()
                    + "> at the top level would read its own file for ever: move it into a target");
        }
        Project child = parent.createSubProject();
        try (LogFile log = openLog(child)) {
            if (log != null) {
                child.addBuildListener(log);
            }
            inheritance.passProperties(parent, child, baseDir);
            baseDir.applyTo(child);
            caller.log(
                    "calling target(s) " + (targets.isEmpty() ? "[default]" : targets) + " in build file " + buildFile,
                    Project.MSG_VERBOSE);
            child.load(buildFile);
            String fallback = child.getDefaultTarget();
            List<String> names = targets.isEmpty() && fallback != null ? List.of(fallback) : targets;
            if (sameFile && owner != null) {
                refuseLoop(names, owner.getName(), child);
            }
            inheritance.passReferences(caller, child);
            execute(child, names);
        } catch (BuildException e) {
            throw e.getLocation().getFileName() == null ? e : e.calledFrom(caller.getLocation());
        } finally {
            Recorders.closeThoseOf(child);
        }
    }

    private void execute(Project child, List<String> names) {
        if (names.isEmpty() || names.get(0).isEmpty()) {
            return;
        }
        caller.log("Entering " + buildFile + "...", Project.MSG_VERBOSE);
        try {
            child.executeSubBuild(names);
        } finally {
            caller.log("Exiting " + buildFile + ".", Project.MSG_VERBOSE);
        }
    }

    private void refuseLoop(List<String> names, String owner, Project child) {
        if (names.contains(owner)) {
            throw new BuildException("<" + caller.getTaskName() + "> calls the target " + owner
                    + ", which holds it: call it through another target");
        }
        for (Target target : child.topoSort(names)) {
            if (target.getName().equals(owner)) {
                throw new BuildException("<" + caller.getTaskName() + "> calls a target that depends on " + owner
                        + ", which holds it: break the circle");
            }
        }
    }

    private @Nullable LogFile openLog(Project child) {
        if (output == null) {
            return null;
        }
        try {
            return new LogFile(child, output, false);
        } catch (IOException e) {
            caller.log("The sub-build's log is not copied to " + output + ": " + e, Project.MSG_WARN);
            return null;
        }
    }
}
