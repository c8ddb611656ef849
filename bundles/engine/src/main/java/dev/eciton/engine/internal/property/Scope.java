package dev.eciton.engine.internal.property;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One level of local properties, linked to those around it. Only the table that owns a level sees it. */
public final class Scope {
    private final PropertyTable owner;
    private final @Nullable Scope outer;
    private volatile Map<String, Optional<String>> values = Map.of();

    public Scope(PropertyTable owner, @Nullable Scope outer) {
        this.owner = owner;
        this.outer = outer;
    }

    static Map<String, Optional<String>> visible(PropertyTable table, @Nullable Scope innermost) {
        Map<String, Optional<String>> visible = new HashMap<>();
        for (Scope scope = innermost; scope != null; scope = scope.outer) {
            if (scope.owner == table) {
                scope.values.forEach(visible::putIfAbsent);
            }
        }
        return visible;
    }

    /** The innermost level of a table that declares a name, or with no name, its innermost level. */
    static @Nullable Scope declaring(PropertyTable table, @Nullable Scope innermost, @Nullable String name) {
        for (Scope scope = innermost; scope != null; scope = scope.outer) {
            if (scope.owner == table && (name == null || scope.values.containsKey(name))) {
                return scope;
            }
        }
        return null;
    }

    @Nullable
    String get(String name) {
        return values.getOrDefault(name, Optional.empty()).orElse(null);
    }

    synchronized void put(String name, @Nullable String value) {
        Map<String, Optional<String>> changed = new HashMap<>(values);
        changed.put(name, Optional.ofNullable(value));
        values = changed;
    }
}
