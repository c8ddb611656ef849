package dev.eciton.engine.internal.targets;

import dev.eciton.api.BuildException;
import dev.eciton.api.Location;
import dev.eciton.api.Project;
import dev.eciton.api.Target;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.context.BuildThreads;
import dev.eciton.engine.internal.events.Cancellation;
import dev.eciton.engine.internal.events.Events;
import dev.eciton.engine.internal.task.TaskRunner;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Holds a project's targets, and runs those that it is asked for. */
public final class TargetRunner {
    public static final String INVOKED = "ant.project.invoked-targets";

    private final Project project;
    private final TaskRunner tasks;
    private final Events events;
    private final BuildThreads threads;
    private final Cancellation cancellation;
    private final Map<String, EngineTarget> targets = new LinkedHashMap<>();
    private volatile boolean loaded;
    private volatile boolean graphChecked;

    public TargetRunner(
            Project project, TaskRunner tasks, Events events, BuildThreads threads, Cancellation cancellation) {
        this.project = project;
        this.tasks = tasks;
        this.events = events;
        this.threads = threads;
        this.cancellation = cancellation;
    }

    Project project() {
        return project;
    }

    TaskRunner tasks() {
        return tasks;
    }

    /** Makes a target that no name leads to, as a file's top level is. */
    public EngineTarget create(String name, Element element, List<String> dependencies) {
        return new EngineTarget(this, name, element, dependencies);
    }

    /** Adds a target, in place of any other of its name. */
    public synchronized EngineTarget add(String name, Element element, List<String> dependencies) {
        EngineTarget target = create(name, element, dependencies);
        targets.put(name, target);
        return target;
    }

    public synchronized @Nullable EngineTarget get(String name) {
        return targets.get(name);
    }

    /** A copy of the targets, in the order of their definition. */
    public synchronized Map<String, EngineTarget> all() {
        return new LinkedHashMap<>(targets);
    }

    /** Notes that all files are read, so that every dependency must now exist. */
    public void markLoaded() {
        loaded = true;
    }

    public synchronized List<Target> sort(List<String> names) {
        Consumer<BuildException> fail = fault -> {
            throw fault;
        };
        List<Target> order = TargetOrder.sort(names, targets, project.getName(), fail, fail);
        if (loaded && !graphChecked) {
            // As in Ant, a broken dependency fails the build even in a target that does not run.
            List<String> dependents = new ArrayList<>();
            for (EngineTarget target : targets.values()) {
                if (!target.getDependencyNames().isEmpty()) {
                    dependents.add(target.getName());
                }
            }
            TargetOrder.sort(dependents, targets, project.getName(), fail, fail);
            graphChecked = true;
        }
        return order;
    }

    void perform(EngineTarget target) {
        cancellation.check(Location.UNKNOWN_LOCATION);
        events.inTarget(target, () -> {
            if (target.isEnabled()) {
                target.runTasks();
            }
        });
    }

    /** Only what the user asked for runs with several jobs, and not what a task does. */
    public void run(String target) {
        boolean usersOwn = project.getParent() == null && project.getCurrentTask() == null;
        run(List.of(target), usersOwn ? project.getBuild().getJobs() : 1);
    }

    private void run(List<String> names, int jobs) {
        new Schedule(project, threads, cancellation, sort(names)).run(jobs);
    }

    public void runInTurn(List<String> names) {
        project.setUserProperty(INVOKED, String.join(",", names));
        BuildException failure = null;
        for (String target : names) {
            try {
                run(target);
            } catch (BuildException e) {
                if (!project.getBuild().isKeepGoing() || cancellation.isCancelled()) {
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
        project.setUserProperty(INVOKED, String.join(",", names));
        events.inSubBuild(() -> run(names, 1));
    }
}
