package dev.eciton.cache.internal.key;

import dev.eciton.api.Recorder.Access;
import dev.eciton.api.engine.Effects;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds, in the effects of a run, the inputs that its key does not cover. */
public final class Discovery {
    private final Key key;
    private final Probe probe;
    private final boolean declared;
    private final Set<Path> scanned = new HashSet<>();

    /**
     * Starts before the task executes.
     *
     * @param declared whether the build file vouches for the inputs, so that files count only where they are read
     * @param bound the task's effects before it described itself
     * @param described those after that; what it scanned to find its inputs shows in the key already
     */
    public Discovery(Key key, Probe probe, boolean declared, Effects bound, Effects described) {
        this.key = key;
        this.probe = probe;
        this.declared = declared;
        for (Access access : List.of(Access.LISTED, Access.PROBED)) {
            Set<Path> found = files(List.of(described), access);
            found.removeAll(files(List.of(bound), access));
            scanned.addAll(found);
        }
    }

    public static Set<Path> files(List<Effects> effects, Access access) {
        Set<Path> files = new HashSet<>();
        effects.forEach(each -> each.files(access).forEach(file -> files.add(file.normalize())));
        return files;
    }

    /**
     * The inputs of the run.
     *
     * @param own the files that it wrote or deleted, or that are part of its result
     * @param presumed further files that it may have relied on, and what of each counts
     */
    public List<Input> inputs(List<Effects> effects, Set<Path> own, Map<Path, Input.Kind> presumed)
            throws NotStorableException {
        List<Input> inputs = new ArrayList<>();
        for (Map.Entry<Path, Input.Kind> file : presumed.entrySet()) {
            inputs.add(probe.input(file.getValue(), file.getKey()));
        }
        Set<Path> read = files(effects, Access.READ);
        for (Path file : read) {
            if (key.covers(file)) {
                continue;
            }
            if (!own.contains(file)) {
                inputs.add(probe.input(Input.Kind.CONTENT, file));
            } else if (!declared) {
                throw new NotStorableException("it both reads and writes " + file);
            }
        }
        for (Access access : declared ? List.<Access>of() : List.of(Access.LISTED, Access.PROBED)) {
            for (Path file : files(effects, access)) {
                if (!scanned.contains(file) && !key.covers(file) && !own.contains(file)) {
                    addLook(access, file, read, own, inputs);
                }
            }
        }
        for (Effects each : effects) {
            for (Set<String> names : List.of(each.propertiesRead(), each.propertiesSet())) {
                names.forEach(name -> inputs.add(new Input(Input.Kind.PROPERTY, name)));
            }
            each.variables().forEach(name -> inputs.add(new Input(Input.Kind.VARIABLE, name)));
            if (each.listsProperties()) {
                inputs.add(new Input(Input.Kind.PROPERTY_NAMES, ""));
            }
            if (!each.variables().isEmpty() && each.variables().containsAll(probe.variableNames())) {
                inputs.add(new Input(Input.Kind.VARIABLE_NAMES, ""));
            }
        }
        return inputs;
    }

    private void addLook(Access access, Path file, Set<Path> read, Set<Path> own, List<Input> inputs)
            throws NotStorableException {
        if (access == Access.LISTED) {
            inputs.add(probe.input(Input.Kind.LISTING, file));
        } else if (!read.contains(file) && !isOnTheWayToAnOutput(file, own)) {
            inputs.add(probe.input(Input.Kind.EXISTENCE, file));
        }
    }

    private boolean isOnTheWayToAnOutput(Path folder, Set<Path> own) {
        return key.outputs().stream().anyMatch(output -> output.startsWith(folder))
                || (key.outputs().stream().anyMatch(folder::startsWith)
                        && own.stream().anyMatch(file -> file.startsWith(folder)));
    }
}
