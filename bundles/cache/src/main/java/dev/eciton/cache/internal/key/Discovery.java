package dev.eciton.cache.internal.key;

import dev.eciton.api.Recorder.Access;
import dev.eciton.api.engine.Effects;
import dev.eciton.cache.internal.store.OutputLocations;
import dev.eciton.types.io.FileAccess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds, in the effects of a run, the inputs that its key does not cover. It serves for one run. */
public final class Discovery {
    private final Key key;
    private final Probe probe;
    private final boolean block;
    private final Set<Path> scanned = new HashSet<>();
    private final List<Input> inputs = new ArrayList<>();
    private final Set<Path> own = new HashSet<>();
    private final Set<Path> aboveOwn = new HashSet<>();

    /**
     * Starts before the task executes.
     *
     * @param block whether it is a {@code <cached>}, whose tasks may read what they have written
     * @param bound the task's effects before it described itself
     * @param described those after that; what it scanned to find its inputs shows in the key already
     */
    public Discovery(Key key, Probe probe, boolean block, Effects bound, Effects described) {
        this.key = key;
        this.probe = probe;
        this.block = block;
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
     * @param effects the task's own, and then those of the tasks inside it
     * @param changed the files that it wrote or deleted, or that are part of its result
     * @param presumed further files that it may have relied on, and what of each counts
     */
    public List<Input> inputs(List<Effects> effects, Set<Path> changed, Map<Path, Input.Kind> presumed)
            throws IOException {
        own.addAll(changed);
        for (Path file : changed) {
            Path folder = file.getParent();
            while (folder != null && aboveOwn.add(folder)) {
                folder = folder.getParent();
            }
        }
        for (Map.Entry<Path, Input.Kind> file : presumed.entrySet()) {
            inputs.add(probe.input(file.getValue(), file.getKey()));
        }
        Set<Path> read = files(effects, Access.READ);
        read.forEach(this::doubtScanOf);
        for (Path file : read) {
            addRead(file);
        }
        // A block itself only looks at its outputs.
        for (Effects each : effects.subList(block ? 1 : 0, effects.size())) {
            Set<Path> probed = files(List.of(each), Access.PROBED);
            boolean skipped = probed.stream().anyMatch(file -> presumed.get(file) == Input.Kind.CONTENT);
            for (Path folder : files(List.of(each), Access.LISTED)) {
                addListed(folder, skipped);
            }
            probed.removeAll(read);
            for (Path file : probed) {
                addProbed(file, skipped);
            }
        }
        effects.forEach(this::addSettings);
        return inputs;
    }

    /** Where a block's tasks take files that its {@code <inputs>} passed over, they may take a new one too. */
    private void doubtScanOf(Path read) {
        if (block && !key.covers(read) && !own.contains(read)) {
            scanned.remove(read.getParent());
        }
    }

    private void addRead(Path file) throws NotStorableException {
        if (key.covers(file)) {
            return;
        }
        if (!own.contains(file)) {
            inputs.add(probe.input(Input.Kind.CONTENT, file));
        } else if (!block) {
            throw new NotStorableException("it both reads and writes " + file);
        }
    }

    /**
     * Adds a folder that a task listed.
     *
     * @param skipped whether the task left an output alone, perhaps for the times of the files here
     */
    private void addListed(Path folder, boolean skipped) throws IOException {
        if (block && key.outputs().contain(folder)) {
            inputs.add(new Input(Input.Kind.NEIGHBOURS, ""));
        } else if (isOpen(folder)) {
            inputs.add(probe.input(Input.Kind.LISTING, folder));
            if (skipped && Files.isDirectory(folder)) {
                for (Path file : FileAccess.of(null).list(folder)) {
                    if (Files.isRegularFile(file)) {
                        addProbed(file, true);
                    }
                }
            }
        }
    }

    private void addProbed(Path file, boolean skipped) throws NotStorableException {
        OutputLocations outputs = key.outputs();
        if (isOpen(file) && !outputs.lieIn(file) && !(aboveOwn.contains(file) && (block || outputs.contain(file)))) {
            boolean byContent = skipped && !outputs.contain(file) && Files.isRegularFile(file);
            inputs.add(probe.input(byContent ? Input.Kind.CONTENT : Input.Kind.EXISTENCE, file));
        }
    }

    /** Whether the key tells nothing of a file yet. */
    private boolean isOpen(Path file) {
        return !scanned.contains(file) && !own.contains(file) && !key.covers(file);
    }

    private void addSettings(Effects effects) {
        for (Set<String> names : List.of(effects.propertiesRead(), effects.propertiesSet())) {
            names.forEach(name -> inputs.add(new Input(Input.Kind.PROPERTY, name)));
        }
        effects.variables().forEach(name -> inputs.add(new Input(Input.Kind.VARIABLE, name)));
        if (effects.listsProperties()) {
            inputs.add(new Input(Input.Kind.PROPERTY_NAMES, ""));
        }
        if (!effects.variables().isEmpty() && effects.variables().containsAll(probe.variableNames())) {
            inputs.add(new Input(Input.Kind.VARIABLE_NAMES, ""));
        }
    }
}
