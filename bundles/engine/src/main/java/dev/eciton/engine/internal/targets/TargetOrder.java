package dev.eciton.engine.internal.targets;

import dev.eciton.api.BuildException;
import dev.eciton.api.Location;
import dev.eciton.api.Target;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sorts targets so that each follows its dependencies, in time that grows linearly and without recursion. */
public final class TargetOrder {
    private static final int LONGEST_CYCLE_SHOWN = 20;

    private final Map<String, ? extends Target> targets;
    private final @Nullable String projectName;
    private final Consumer<BuildException> missing;
    private final Consumer<BuildException> cycles;
    private final Map<String, Boolean> finished = new HashMap<>();
    private final List<Target> order = new ArrayList<>();

    private record Visit(Target target, Iterator<String> dependencies) {}

    private TargetOrder(
            Map<String, ? extends Target> targets,
            @Nullable String projectName,
            Consumer<BuildException> missing,
            Consumer<BuildException> cycles) {
        this.targets = targets;
        this.projectName = projectName;
        this.missing = missing;
        this.cycles = cycles;
    }

    /** Sorts the roots and all that they depend on. It goes on after each unknown target and each cycle. */
    public static List<Target> sort(
            Collection<String> roots,
            Map<String, ? extends Target> targets,
            @Nullable String projectName,
            Consumer<BuildException> missing,
            Consumer<BuildException> cycles) {
        TargetOrder sorter = new TargetOrder(targets, projectName, missing, cycles);
        Deque<Visit> path = new ArrayDeque<>();
        for (String root : roots) {
            sorter.enter(root, path);
            while (!path.isEmpty()) {
                Visit visit = path.peek();
                if (visit.dependencies().hasNext()) {
                    sorter.enter(visit.dependencies().next(), path);
                } else {
                    sorter.finished.put(path.pop().target().getName(), true);
                    sorter.order.add(visit.target());
                }
            }
        }
        return sorter.order;
    }

    private void enter(String name, Deque<Visit> path) {
        Boolean done = finished.get(name);
        Target target = targets.get(name);
        if (target == null) {
            missing.accept(unknown(name, path.isEmpty() ? null : path.peek().target(), targets.keySet(), projectName));
        } else if (done == null) {
            finished.put(name, false);
            path.push(new Visit(target, target.getDependencyNames().iterator()));
        } else if (!done) {
            cycles.accept(cycle(name, path));
        }
    }

    public static BuildException unknown(
            String name, @Nullable Target user, Set<String> known, @Nullable String projectName) {
        return new BuildException(
                        "The target \"" + name + "\" does not exist"
                                + (user != null
                                        ? ", but \"" + user.getName() + "\" depends on it"
                                        : projectName == null ? "" : " in \"" + projectName + "\""),
                        user == null ? Location.UNKNOWN_LOCATION : user.getLocation())
                .suggesting(name, known);
    }

    private static BuildException cycle(String name, Deque<Visit> path) {
        List<String> names = new ArrayList<>(List.of(name));
        for (Visit visit : path) {
            if (names.size() == LONGEST_CYCLE_SHOWN) {
                names.addAll(List.of("...", name));
                break;
            }
            names.add(visit.target().getName());
            if (visit.target().getName().equals(name)) {
                break;
            }
        }
        Collections.reverse(names);
        return new BuildException(
                "These targets have a circular dependency: " + String.join(" -> ", names),
                path.element().target().getLocation());
    }
}
