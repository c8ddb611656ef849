package dev.eciton.engine.internal.run;

import dev.eciton.api.BuildException;
import dev.eciton.api.Target;
import dev.eciton.engine.internal.project.EngineProject;
import dev.eciton.engine.internal.project.Loader;
import java.util.List;
import java.util.function.Consumer;

/** Runs the targets that a project is asked for. */
public final class Goals {
    public static final String PROPERTY = "ant.project.invoked-targets";

    private final EngineProject project;
    private volatile boolean graphChecked;

    public Goals(EngineProject project) {
        this.project = project;
    }

    public List<Target> sort(List<String> names) {
        Consumer<BuildException> fail = fault -> {
            throw fault;
        };
        Loader loader = project.loader();
        List<Target> order = TargetOrder.sort(names, loader.targets(), project.getName(), fail);
        if (!graphChecked && !loader.isLoading()) {
            // As in Ant, a broken dependency fails the build even in a target that does not run.
            TargetOrder.sort(loader.targets().keySet(), loader.targets(), project.getName(), fail);
            graphChecked = true;
        }
        return order;
    }

    /** Only what the user asked for runs with several jobs, and not what a task does. */
    public void run(String target) {
        boolean usersOwn = project.getParent() == null && project.getCurrentTask() == null;
        new Schedule(project, sort(List.of(target)))
                .run(usersOwn ? project.build().request().jobs() : 1);
    }

    public void runInTurn(List<String> names) {
        project.setUserProperty(PROPERTY, String.join(",", names));
        BuildException failure = null;
        for (String target : names) {
            try {
                run(target);
            } catch (BuildException e) {
                if (!project.build().isKeepGoing() || project.build().isCancelled()) {
                    throw e;
                }
                failure = e;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    public void runAsSubBuild(List<String> names) {
        project.setUserProperty(PROPERTY, String.join(",", names));
        project.events().inSubBuild(() -> new Schedule(project, sort(names)).run(1));
    }
}
