package dev.eciton.ant.bridge.internal.project;

import java.util.Collections;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Vector;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.tools.ant.Target;
import org.jspecify.annotations.Nullable;

/** The one Ant object for each of a project's targets, since listeners use them as keys. Thread-safe. */
final class SharedTargets {
    private final SharedProject project;
    private final Target topLevel = new Target();
    private final Map<dev.eciton.api.Target, Target> views = new ConcurrentHashMap<>();

    /** The targets that Ant's code has made, each with the engine's that runs it. */
    private final Map<dev.eciton.api.Target, Target> added = new ConcurrentHashMap<>();

    SharedTargets(SharedProject project) {
        this.project = project;
        topLevel.setName("");
        topLevel.setProject(project);
    }

    /** Ant expects each task to have a target; one that has none gets the top-level one. */
    Target of(dev.eciton.api.@Nullable Target target) {
        if (target == null || target.getName().isEmpty()) {
            return topLevel;
        }
        return views.computeIfAbsent(target, key -> new SharedTarget(key, project, project::runEngine));
    }

    Hashtable<String, Target> all() {
        Hashtable<String, Target> all = new Hashtable<>(Map.of("", topLevel));
        project.eciton().getTargets().forEach((name, target) -> all.put(name, of(target)));
        return all;
    }

    /** The top-level target, then the others as they were declared. */
    Vector<Target> inOrder() {
        Vector<Target> all = new Vector<>(List.of(topLevel));
        project.eciton().getTargets().values().forEach(target -> all.add(of(target)));
        return all;
    }

    /** Gives the engine a target that Ant's code has made. */
    void add(String name, Target target) {
        dev.eciton.api.Target runner = project.eciton().addTarget(name, target.getDescription());
        runner.addTask(() -> project.run(target.getClass(), target::execute));
        views.put(runner, target);
        added.put(runner, target);
        passOnDependencies();
    }

    /** Ant's code may give a target dependencies after it has added it. */
    synchronized void passOnDependencies() {
        added.forEach((runner, target) -> {
            for (String name : Collections.list(target.getDependencies())) {
                if (!runner.getDependencyNames().contains(name)) {
                    runner.addDependency(name);
                }
            }
        });
    }
}
