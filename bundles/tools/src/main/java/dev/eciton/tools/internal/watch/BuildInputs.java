package dev.eciton.tools.internal.watch;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Recorder.Access;
import dev.eciton.api.Task;
import dev.eciton.api.engine.Effects;
import dev.eciton.api.engine.EffectsListener;
import dev.eciton.api.engine.FileObserver;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Definitions;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.Kind;
import dev.eciton.api.library.Trait;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What one build depends on, from its tasks' records: how it found each file that it used, and when it wrote files, or
 * may have. Thread-safe.
 */
final class BuildInputs implements FileObserver, EffectsListener {
    /** The file system's clock runs up to a tick behind the JVM's. */
    private static final long TICK_MILLIS = 20;

    /** The attributes that, by Ant's habit, name what a task writes. */
    private static final Pattern DESTINATION =
            Pattern.compile("(?i)dest(file|dir)?|to(file|dir)|out(put)?(file|dir)?|(zip|jar|war|ear|tar)file");

    private final Checksums checksums;
    private final Set<Path> read = new HashSet<>();
    private final Set<Path> probed = new HashSet<>();
    private final Set<Path> listed = new HashSet<>();
    private final Set<Path> trees = new HashSet<>();
    private final Set<Path> forgotten = new HashSet<>();
    private final Map<Path, Version> found = new HashMap<>();
    private final Map<Path, Instant> writtenUntil = new HashMap<>();
    private final Set<Path> writtenTrees = new HashSet<>();
    private final Set<Path> filledFolders = new HashSet<>();
    private final IdentityHashMap<Task, Instant> started = new IdentityHashMap<>();
    private final List<Period> opaque = new ArrayList<>();
    private final Map<Path, List<Period>> destinations = new HashMap<>();
    private volatile @Nullable Project project;

    /** A file as the build first met it. */
    record Version(Stamp stamp, OptionalLong checksum) {}

    private record Period(Instant from, Instant to) {
        boolean holds(Instant time) {
            return !time.isBefore(from) && !time.isAfter(to);
        }
    }

    BuildInputs(Checksums checksums) {
        this.checksums = checksums;
    }

    @Override
    public void used(Access access, Path file) {
        Path path = file.normalize();
        switch (access) {
            case READ -> meetFile(path, read);
            case LISTED -> meetListing(path);
            case PROBED -> meetName(path, true);
            case WRITTEN, DELETED -> expectWriting(path);
        }
    }

    @Override
    public void named(Path file) {
        meetName(file.normalize(), false);
    }

    /**
     * A task that keeps no record may read all of a folder of the project that it names. A native one names it in an
     * attribute, and a bridged one looks for it.
     */
    private void meetName(Path path, boolean isProbed) {
        Project first = project;
        Task task = first == null ? null : first.getCurrentTask();
        boolean folder = task != null && Files.isDirectory(path);
        if (task != null && folder && isInProject(path, task.getProject()) && mayReadAll(task, isProbed)) {
            read(path);
        } else if (isProbed || !folder) {
            meetFile(path, probed);
        }
    }

    private static boolean mayReadAll(Task task, boolean isProbed) {
        Definitions definitions = task.getProject().getDefinitions();
        // What counts for a preset is the definition behind it.
        String type = definitions
                .elementOf(task)
                .map(definitions::applyPresets)
                .map(element -> element.namespace() + ":" + element.name())
                .orElseGet(task::getTaskType);
        int colon = type.lastIndexOf(':');
        boolean bridged = false;
        for (Candidate candidate : definitions.find(type.substring(0, Math.max(colon, 0)), type.substring(colon + 1))) {
            Definition definition = candidate.definition();
            if (!candidate.bridged()
                    && (definition.kind() != Kind.TASK || definition.type().isInstance(task))) {
                return !isProbed && !definition.traits().contains(Trait.RECORDS_EFFECTS);
            }
            bridged |= candidate.bridged();
        }
        return bridged || !isProbed;
    }

    private static boolean isInProject(Path path, @Nullable Project inner) {
        return inner != null && (path.startsWith(inner.getBaseDir().toPath()) || isInProject(path, inner.getParent()));
    }

    @Override
    public synchronized void read(Path file) {
        Path path = file.normalize();
        if (!isInTree(path)) {
            Stamp.walk(path, this::meet);
            trees.add(path);
        }
    }

    private synchronized void meetFile(Path path, Set<Path> kind) {
        if (!isMet(path)) {
            Stamp stamp = Stamp.of(path);
            if (stamp != null) {
                meet(path, stamp);
            }
        }
        kind.add(path);
    }

    private synchronized void meetListing(Path folder) {
        if (!listed.contains(folder)) {
            meetFile(folder, read);
            Stamp.list(folder, this::meet);
            listed.add(folder);
        }
    }

    private void meet(Path path, Stamp stamp) {
        if (!isMet(path)) {
            found.putIfAbsent(path, new Version(stamp, checksums.of(path, stamp)));
        }
    }

    /** Whether the build has seen the file already, or seen that there is none. */
    private boolean isMet(Path path) {
        if (read.contains(path) || probed.contains(path) || trees.contains(path)) {
            return true;
        }
        for (Path below = path; below.getParent() != null && !Stamp.isNoise(below); below = below.getParent()) {
            if (trees.contains(below.getParent()) || (below.equals(path) && listed.contains(below.getParent()))) {
                return true;
            }
        }
        return false;
    }

    private boolean isInTree(@Nullable Path file) {
        return file != null && (trees.contains(file) || isInTree(file.getParent()));
    }

    @Override
    public synchronized void written(Path file) {
        expectWriting(file.normalize());
        writtenTrees.add(file.normalize());
    }

    /** A note may come before the writing, so it holds until its task ends, or else the build. */
    private synchronized void expectWriting(Path path) {
        writtenUntil.put(path, Instant.MAX);
        Path folder = path;
        while (folder != null && filledFolders.add(folder)) {
            folder = folder.getParent();
        }
    }

    @Override
    public void buildStarted(BuildEvent event) {
        project = event.getProject();
    }

    @Override
    public synchronized void taskStarted(BuildEvent event) {
        started.put(event.getTask(), Instant.now().minusMillis(TICK_MILLIS));
    }

    @Override
    public void taskRecorded(BuildEvent event, Effects effects) {
        Task task = Objects.requireNonNull(event.getTask());
        taskEnded(task, effects, effects.gaps().isEmpty() ? List.of() : destinationsOf(task));
    }

    private static List<Path> destinationsOf(Task task) {
        Project owner = task.getProject();
        Definitions definitions = owner.getDefinitions();
        List<Path> named = new ArrayList<>();
        for (Element.Attribute attribute : definitions
                .elementOf(task)
                .map(definitions::applyPresets)
                .map(Element::attributes)
                .orElse(List.of())) {
            try {
                if (DESTINATION.matcher(attribute.name()).matches()) {
                    named.add(owner.resolveFile(owner.replaceProperties(attribute.value()))
                            .toPath());
                }
            } catch (BuildException | InvalidPathException noFile) {
                // The task has failed for it, or means something else by it.
            }
        }
        return named;
    }

    private synchronized void taskEnded(Task task, Effects effects, List<Path> named) {
        Instant now = Instant.now();
        effects.files(Access.WRITTEN).forEach(file -> writtenUntil.put(file.normalize(), now));
        effects.files(Access.DELETED).forEach(file -> writtenUntil.put(file.normalize(), now));
        Instant since = started.get(task);
        if (since != null && !effects.gaps().isEmpty()) {
            Period period = new Period(since, now);
            opaque.add(period);
            named.forEach(path ->
                    destinations.computeIfAbsent(path, key -> new ArrayList<>()).add(period));
        }
    }

    @Override
    public synchronized void taskFinished(BuildEvent event) {
        started.remove(event.getTask());
    }

    /**
     * Notes that the build and its log are over.
     *
     * @param outputs what earlier builds wrote, to which this adds. An output that is only looked for is no input.
     */
    synchronized void finish(Set<Path> outputs) {
        Instant now = Instant.now();
        writtenUntil.replaceAll((path, until) -> until.isAfter(now) ? now : until);
        outputs.addAll(writtenUntil.keySet());
        outputs.removeAll(read);
        probed.removeAll(outputs);
        found.keySet().removeIf(path -> !isMet(path));
        trees.removeIf(path -> isInTree(path.getParent()));
        started.clear();
        project = null;
    }

    /** The build's inputs as they are now. */
    synchronized Map<Path, Stamp> look() {
        Map<Path, Stamp> stamps = new HashMap<>();
        trees.forEach(root -> Stamp.walk(root, stamps::put));
        listed.forEach(folder -> Stamp.list(folder, stamps::put));
        read.forEach(path -> stamps.computeIfAbsent(path, Stamp::of));
        probed.forEach(path -> stamps.computeIfAbsent(path, Stamp::of));
        stamps.keySet().removeAll(forgotten);
        return stamps;
    }

    /** Of the files that have changed since the build met them, takes some out of a look and out of all later ones. */
    synchronized void forgetChanged(Map<Path, Stamp> look, Predicate<Path> which) {
        found.forEach((file, version) -> {
            if (!Stamp.same(version.stamp(), look.get(file)) && which.test(file)) {
                forgotten.add(file);
            }
        });
        found.keySet().removeAll(forgotten);
        look.keySet().removeAll(forgotten);
    }

    /** The build's inputs as it first met them. */
    synchronized Map<Path, Version> found() {
        return Map.copyOf(found);
    }

    /**
     * Whether the build recorded writing a file no earlier than its last change, or anything in a folder; or whether the
     * file changed while an opaque task ran that names it as its destination.
     */
    synchronized boolean wrote(Path file, @Nullable Stamp now) {
        if (now != null && now.folder() && filledFolders.contains(file)) {
            return true;
        }
        for (Path path = file; path != null; path = path.getParent()) {
            Instant until = path.equals(file) || writtenTrees.contains(path) ? writtenUntil.get(path) : null;
            if (until != null && (now == null || !now.changed().isAfter(until))) {
                return true;
            }
            if (now != null
                    && destinations.getOrDefault(path, List.of()).stream()
                            .anyMatch(period -> period.holds(now.changed()))) {
                return true;
            }
        }
        return false;
    }

    /** Whether a task whose effects are not complete was running. */
    synchronized boolean wasOpaqueAt(Instant time) {
        return opaque.stream().anyMatch(period -> period.holds(time));
    }
}
