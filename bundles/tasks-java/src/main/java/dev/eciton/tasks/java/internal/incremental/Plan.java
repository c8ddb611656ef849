package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.tasks.java.internal.state.Unit;
import dev.eciton.types.state.Digest;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The work that a task is known to have. Compiling adds to it. Each source in it comes with its reason. */
final class Plan {
    final Map<String, String> stale = new LinkedHashMap<>();
    final Map<String, String> removed = new LinkedHashMap<>();
    /** The sources whose outputs are not as they were left. */
    final Set<String> damaged = new HashSet<>();
    /** The content of the sources before anything was compiled. */
    final Map<String, Digest> contents = new HashMap<>();

    /** Why all sources must be compiled, if they must. */
    @Nullable
    String everything;
    /** Whether a source went from being selected to being found on the source path, or back. */
    boolean reselected;
    /** Whether anything changed but the task's own sources. */
    boolean librariesChanged;

    Digest surroundings = Unit.UNKNOWN;
    List<String> linked = List.of();

    boolean isEmpty() {
        return everything == null && stale.isEmpty() && removed.isEmpty() && !reselected;
    }
}
