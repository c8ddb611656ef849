package dev.eciton.engine.internal.property;

import dev.eciton.api.Project;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.effects.EffectRecorder;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A project's references. Each remembers the gaps of what it is made of, and passes them to the effects of every task
 * that uses it. Thread-safe.
 */
public final class References {
    private final Project project;
    private final @Nullable References parent;
    private final EffectRecorder recorder;
    private final Map<String, Entry> entries = new ConcurrentHashMap<>();
    private final Map<String, Element> declarations = new ConcurrentHashMap<>();

    private record Entry(Object value, Set<String> opaqueParts) {}

    public References(Project project, @Nullable References parent, EffectRecorder recorder) {
        this.project = project;
        this.parent = parent;
        this.recorder = recorder;
    }

    public @Nullable Object get(String id) {
        recorder.reference(project, id, false);
        return peek(id);
    }

    /** As {@link #get}, for an element that names the id but may not need it yet. */
    public @Nullable Object peek(String id) {
        Entry entry = entries.get(id);
        if (entry == null) {
            return null;
        }
        recorder.opaqueParts(entry.opaqueParts());
        return entry.value();
    }

    public boolean has(String id) {
        recorder.reference(project, id, false);
        return entries.containsKey(id);
    }

    public void put(String id, Object value) {
        recorder.reference(project, id, true);
        Entry old = entries.put(id, new Entry(value, opaquePartsOf(id, value)));
        if (old != null && old.value() != value) {
            project.log("Overriding previous definition of reference to " + id, Project.MSG_VERBOSE);
        }
    }

    /** Those of the task that sets it, and of the calling project's reference that it may be a copy of. */
    private Set<String> opaquePartsOf(String id, Object value) {
        Set<String> own = recorder.opaqueParts();
        if (own == null) {
            return Set.of("uses the reference " + id + ", which no task has made");
        }
        Entry original = parent == null ? null : parent.entries.get(id);
        return original == null || original.value().getClass() != value.getClass()
                ? own
                : union(own, original.opaqueParts());
    }

    private static Set<String> union(Set<String> one, Set<String> other) {
        if (other.isEmpty()) {
            return one;
        }
        Set<String> both = new LinkedHashSet<>(one);
        both.addAll(other);
        return both;
    }

    /** Registers a project or a target. */
    public void putOwn(String id, Object value) {
        entries.put(id, new Entry(value, Set.of()));
    }

    /** Notes that the current task has added parts to an object, which may be a reference. */
    public void extended(Object value) {
        Set<String> added = recorder.opaqueParts();
        if (added != null && !added.isEmpty()) {
            entries.replaceAll((id, entry) ->
                    entry.value() == value ? new Entry(value, union(entry.opaqueParts(), added)) : entry);
        }
    }

    public void remove(String id) {
        recorder.reference(project, id, true);
        entries.remove(id);
    }

    public Map<String, Object> copy() {
        Map<String, Object> copy = new HashMap<>();
        for (Map.Entry<String, Entry> entry : entries.entrySet()) {
            copy.put(entry.getKey(), entry.getValue().value());
            recorder.incomplete(entry.getValue().opaqueParts());
        }
        return copy;
    }

    /** Notes the element that an id's object was made from. */
    public void declare(String id, Element element) {
        declarations.put(id, element);
    }

    /** The element that last declared an id, in this project or in one that called it. */
    public Optional<Element> declaration(String id) {
        Element element = declarations.get(id);
        return element == null && parent != null ? parent.declaration(id) : Optional.ofNullable(element);
    }
}
