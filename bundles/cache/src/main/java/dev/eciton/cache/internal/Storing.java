package dev.eciton.cache.internal;

import dev.eciton.api.Project;
import dev.eciton.api.Recorder;
import dev.eciton.api.Recorder.Access;
import dev.eciton.api.Task;
import dev.eciton.api.cache.Cacheable;
import dev.eciton.api.engine.Effects;
import dev.eciton.api.engine.TaskExecution;
import dev.eciton.cache.internal.block.Cached;
import dev.eciton.cache.internal.key.Discovery;
import dev.eciton.cache.internal.key.Input;
import dev.eciton.cache.internal.key.InputWatch;
import dev.eciton.cache.internal.key.Key;
import dev.eciton.cache.internal.key.NotStorableException;
import dev.eciton.cache.internal.key.Probe;
import dev.eciton.cache.internal.key.Roots;
import dev.eciton.cache.internal.key.Variant;
import dev.eciton.cache.internal.outputs.Capture;
import dev.eciton.cache.internal.remote.Credentials;
import dev.eciton.cache.internal.store.Blob;
import dev.eciton.cache.internal.store.Entry;
import dev.eciton.cache.internal.store.OutputFile;
import dev.eciton.types.state.Digest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Makes an entry of what a task did. It is created just before the task executes. */
final class Storing {
    private static final int SHORTEST_SECRET_IN_FILES = 8;

    private final BuildCache cache;
    private final TaskExecution execution;
    private final Task task;
    private final Key key;
    private final Probe probe;
    private final Roots roots;
    private final InputWatch inputs;

    /**
     * An entry that is ready to be stored.
     *
     * @param unwritten the content of its files that the local cache may still lack
     */
    record Result(Variant variant, Entry entry, Map<Blob, byte[]> unwritten) {}

    /** Starts to watch the inputs, which were first looked at after {@code started}. */
    Storing(BuildCache cache, TaskExecution execution, Key key, Probe probe, Roots roots, long started) {
        this.cache = cache;
        this.execution = execution;
        this.task = execution.task();
        this.key = key;
        this.probe = probe;
        this.roots = roots;
        this.inputs = new InputWatch(key, started);
    }

    /**
     * Takes the task's files, and describes them.
     *
     * @throws NotStorableException if restoring them might be wrong
     */
    Result result(Cacheable cacheable, Observation observation, Discovery discovery, long millis) throws IOException {
        List<Entry.Warning> warnings = observation.warnings();
        List<Effects> effects = new ArrayList<>(List.of(execution.effects()));
        effects.addAll(observation.innerEffects());
        Project project = task.getProject();
        Map<String, String> properties = properties(effects);
        Set<Path> written = Discovery.files(effects, Access.WRITTEN);
        Set<Path> outputs = new TreeSet<>();
        for (Path output : cacheable.outputs(existing(written))) {
            outputs.add(output.toAbsolutePath().normalize());
        }
        byte[] state = cacheable.state();
        observation.requireOwn(outputs);
        cache.outputs().addAll(outputs);
        Set<Path> own = new HashSet<>(outputs);
        own.addAll(written);
        own.addAll(Discovery.files(effects, Access.DELETED));
        Map<Path, Input.Kind> presumed = Map.of();
        if (task instanceof Cached block) {
            requireRepeatable(block, observation, outputs);
            presumed = block.untouched();
        } else {
            requireComplete(effects);
        }
        List<Input> found = discovery.inputs(effects, own, presumed);
        found.addAll(observation.inherited(probe));
        List<String> secrets = Credentials.secrets(
                project.getBuild().getEnvironment(), cache.settings().shared());
        if (!secrets.isEmpty()) {
            requireNoSecret(secrets, properties.values() + " " + warnings, found);
        }

        // Only a program sees credentials unasked. A short one would be found in any file by chance.
        List<String> hidden = secrets.stream()
                .filter(secret -> task instanceof Cached && secret.length() >= SHORTEST_SECRET_IN_FILES)
                .toList();
        Capture capture = new Capture(project.getBuild(), cache.local(), key.outputs(), roots.names(), hidden);
        List<OutputFile> files = capture.take(outputs);
        if (capture.namesARoot()
                || roots.occurIn(new String(state, StandardCharsets.UTF_8))
                || properties.values().stream().anyMatch(roots::occurIn)) {
            found.add(Input.PLACE);
        }
        Variant variant = Variant.of(found);
        Digest variantKey = variant.key(key.digest(), probe);
        inputs.requireUnchanged(own, variant.files(probe));
        Entry entry = new Entry(
                variantKey,
                files,
                properties,
                warnings.stream()
                        .map(warning -> new Entry.Warning(warning.level(), roots.portable(warning.text())))
                        .toList(),
                state,
                millis);
        return new Result(variant, entry, capture.unwritten());
    }

    private void requireNoSecret(List<String> secrets, String texts, List<Input> found) throws NotStorableException {
        if (secrets.stream().anyMatch(texts::contains)) {
            throw new NotStorableException("a property or warning holds the shared cache's credentials");
        }
        Map<String, String> variables = task.getProject().getBuild().getEnvironment();
        Map<String, String> properties = execution.properties();
        for (Input input : found) {
            Map<String, String> values = switch (input.kind()) {
                case VARIABLE -> variables;
                case PROPERTY -> properties;
                default -> Map.of();
            };
            if (secrets.contains(values.getOrDefault(input.name(), ""))) {
                throw new NotStorableException("it read the shared cache's credentials in " + input.name());
            }
        }
    }

    private static List<Path> existing(Set<Path> files) {
        return files.stream()
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .toList();
    }

    /** Fails if a block's tasks went on after a failure, or used up a file, which a hit would not do. */
    private void requireRepeatable(Cached block, Observation observation, Set<Path> outputs)
            throws NotStorableException {
        for (Entry.Warning warning : observation.warnings()) {
            if (warning.level() == Project.MSG_ERR) {
                throw new NotStorableException("one of its tasks logged an error: " + warning.text());
            }
        }
        List<Effects> effects = observation.innerEffects();
        if (effects.stream().anyMatch(each -> each.gaps().contains(Recorder.WENT_ON))) {
            throw new NotStorableException("one of its tasks " + Recorder.WENT_ON);
        }
        Set<Path> read = Discovery.files(effects, Access.READ);
        for (Path file : outputs) {
            if (read.contains(file) && block.found(file)) {
                throw new NotStorableException("its tasks read and changed " + file + ", which was there before");
            }
        }
        Set<Path> written = Discovery.files(effects, Access.WRITTEN);
        for (Path file : Discovery.files(effects, Access.DELETED)) {
            if (read.contains(file) && !written.contains(file) && !key.outputs().contain(file)) {
                throw new NotStorableException("its tasks read and removed " + file);
            }
        }
    }

    private static void requireComplete(List<Effects> effects) throws NotStorableException {
        for (Effects each : effects) {
            if (!each.gaps().isEmpty()) {
                throw new NotStorableException("it " + each.gaps().get(0));
            }
        }
    }

    /** Other threads may have set properties too, so only those that this task noted count. */
    private Map<String, String> properties(List<Effects> effects) throws NotStorableException {
        Map<String, String> now = execution.properties();
        Map<String, String> changed = probe.ran(now);
        Map<String, String> set = new TreeMap<>();
        for (Effects each : effects) {
            for (String name : each.propertiesSet()) {
                String value = changed.get(name);
                if (value != null) {
                    set.put(name, roots.portable(value));
                } else if (!now.containsKey(name) && probe.wasSet(name)) {
                    throw new NotStorableException("it removed the property " + name);
                }
            }
        }
        return set;
    }
}
