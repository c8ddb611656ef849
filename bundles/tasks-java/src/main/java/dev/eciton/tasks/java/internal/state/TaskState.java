package dev.eciton.tasks.java.internal.state;

import dev.eciton.tasks.java.internal.classfile.ApiHashes;
import dev.eciton.types.state.Digest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a task's outputs were made from. Immutable.
 *
 * @param settings by a description such as "the JDK", the hash of what concerns all sources
 * @param libraries the hash of the whole class path and source path, where the uses of each source do not suffice
 * @param units by source
 * @param classes the API of each class that the task made or used, as it was then
 * @param packages the simple names of the classes in each package that was searched
 * @param resources the files and folders that annotation processors were loaded from or read
 * @param provided the sources that another kind of task compiled first, each with its content
 */
public record TaskState(
        TaskIdentity identity,
        Map<String, Digest> settings,
        Precision precision,
        boolean processors,
        Digest libraries,
        Map<String, Unit> units,
        Map<String, ApiHashes> classes,
        Map<String, List<String>> packages,
        Map<String, Digest> resources,
        Map<String, Digest> provided) {

    /** The state of a task that owns some files, and whose next run must compile everything. */
    public static TaskState unfinished(TaskIdentity identity, Map<String, Unit> units) {
        return new TaskState(
                identity, Map.of(), Precision.NONE, false, Unit.UNKNOWN, units, Map.of(), Map.of(), Map.of(), Map.of());
    }

    public TaskState with(TaskIdentity known, Map<String, Digest> others) {
        return new TaskState(
                known, settings, precision, processors, libraries, units, classes, packages, resources, others);
    }

    /** This state without what holds only on this machine. */
    public TaskState withoutSettings() {
        return new TaskState(
                identity, Map.of(), precision, processors, libraries, units, classes, packages, resources, Map.of());
    }

    public boolean isFinished() {
        return !settings.isEmpty();
    }

    /** Each output, with the unit that it came of. */
    public Map<String, Unit> owners() {
        Map<String, Unit> owners = new HashMap<>();
        for (Unit unit : units.values()) {
            for (String output : unit.outputs().keySet()) {
                owners.put(output, unit);
            }
        }
        return owners;
    }
}
