package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.api.Project;
import dev.eciton.tasks.java.internal.lookup.SearchPath;
import dev.eciton.tasks.java.internal.state.TaskState;
import dev.eciton.types.state.FileStamp;
import java.io.File;
import java.util.Set;
import java.util.TreeSet;

/**
 * The classes in an output folder that were there before the task's first run, and have no source. Nothing tells
 * whether one is stale or was put there on purpose, so it stays, as in Ant.
 */
final class StrayClasses {
    private StrayClasses() {}

    /** Warns if the sources use any. */
    static void warnOf(Workspace work, TaskState state) {
        String output = work.arguments.output("-d");
        Set<String> strays = new TreeSet<>();
        for (String name : output == null ? Set.<String>of() : state.classes().keySet()) {
            SearchPath.Found found = work.search().find(name);
            if (found == null || !found.file().equals(new File(output, name + ".class").getPath())) {
                continue;
            }
            FileStamp stamp = work.hashes.stamp(found.file());
            if (stamp != null
                    && !work.view.isThisBuilds(stamp.changed())
                    && work.neighbours.earlierOwner(found.file()) == null
                    && work.neighbours.unrelatedOwner(found.file()) == null) {
                strays.add(name.replace('/', '.'));
            }
        }
        if (!strays.isEmpty()) {
            work.compilation
                    .task()
                    .log(
                            "The sources use " + strays.iterator().next()
                                    + (strays.size() > 1 ? " and " + (strays.size() - 1) + " more" : "") + " from "
                                    + output
                                    + ", of which no source is known. If it was deleted, clean once.",
                            Project.MSG_WARN);
        }
    }
}
