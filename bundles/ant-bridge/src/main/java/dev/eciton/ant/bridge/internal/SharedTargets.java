package dev.eciton.ant.bridge.internal;

import dev.eciton.ant.bridge.internal.convert.Failures;
import java.util.Hashtable;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.tools.ant.Target;
import org.jspecify.annotations.Nullable;

/** The one Ant object for each of a project's targets, since listeners use them as keys. Thread-safe. */
final class SharedTargets {
    private final SharedProject project;
    private final Map<dev.eciton.api.Target, Target> views = new ConcurrentHashMap<>();

    SharedTargets(SharedProject project) {
        this.project = project;
    }

    /** Ant expects each task to have a target; one that has none gets a top-level one. */
    Target of(dev.eciton.api.@Nullable Target target) {
        if (target == null) {
            Target top = new Target();
            top.setName("");
            top.setProject(project);
            return top;
        }
        return views.computeIfAbsent(target, key -> new SharedTarget(key, project, Failures::runEciton));
    }

    Hashtable<String, Target> all() {
        Hashtable<String, Target> all = new Hashtable<>();
        project.eciton().getTargets().forEach((name, target) -> all.put(name, of(target)));
        return all;
    }
}
