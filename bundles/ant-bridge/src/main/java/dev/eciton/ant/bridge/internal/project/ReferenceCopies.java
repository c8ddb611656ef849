package dev.eciton.ant.bridge.internal.project;

import dev.eciton.ant.bridge.internal.convert.Converter;
import dev.eciton.ant.bridge.internal.convert.Copies;
import dev.eciton.api.Project;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The copies that Ant's code was last given for ids. One that it has changed becomes what the id names, since in Ant it
 * would have changed the original. Thread-safe.
 */
final class ReferenceCopies {
    private final Project project;
    private final Converter converter;
    private final Map<String, Copy> copies = new ConcurrentHashMap<>();

    private record Copy(Object original, Object copy, List<Object> state) {
        boolean isChanged() {
            return !Copies.stateOf(copy).orElseThrow().equals(state);
        }
    }

    ReferenceCopies(Project project, Converter converter) {
        this.project = project;
        this.converter = converter;
    }

    /** What an id names, for Ant's code. While the original selects the same, it is the same object. */
    Object forAnt(String id, Object original) {
        Copy earlier = copies.get(id);
        if (earlier != null && earlier.original() == original && passOn(id, earlier)) {
            return earlier.copy();
        }
        Object converted = converter.forAnt(original);
        Optional<List<Object>> state =
                converter.isCopy(original, converted) ? Copies.stateOf(converted) : Optional.empty();
        if (state.isEmpty()) {
            return converted;
        }
        if (earlier != null && earlier.original() == original && earlier.state().equals(state.get())) {
            return earlier.copy();
        }
        copies.put(id, new Copy(original, converted, state.get()));
        return converted;
    }

    void passOnChanges() {
        copies.forEach(this::passOn);
    }

    private boolean passOn(String id, Copy copy) {
        boolean changed = copy.isChanged();
        if (changed && copies.remove(id, copy) && project.getReference(id) == copy.original()) {
            project.removeReference(id);
            project.addReference(id, converter.forEciton(copy.copy()));
        }
        return changed;
    }
}
