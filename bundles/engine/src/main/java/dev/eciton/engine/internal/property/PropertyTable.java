package dev.eciton.engine.internal.property;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A project's properties, and the rules for which may replace which. Thread-safe. */
public final class PropertyTable {
    private final Map<String, String> all;
    private final Map<String, String> user = new ConcurrentHashMap<>();
    private final Map<String, String> inherited = new ConcurrentHashMap<>();
    private final Supplier<@Nullable Scope> scopes;
    private final ObjIntConsumer<String> log;
    private volatile boolean hasLocals;

    /** Creates a table whose local properties are in the calling thread's {@code scopes}. */
    public PropertyTable(Map<String, String> initial, Supplier<@Nullable Scope> scopes, ObjIntConsumer<String> log) {
        this.all = new ConcurrentHashMap<>(initial);
        this.scopes = scopes;
        this.log = log;
    }

    public @Nullable String get(String name) {
        Scope local = declaring(name);
        return local == null ? all.get(name) : local.get(name);
    }

    public @Nullable String getUser(String name) {
        return user.get(name);
    }

    public void setNew(String name, String value) {
        Scope local = declaring(name);
        if (local != null) {
            if (local.get(name) == null) {
                local.put(name, value);
            }
        } else if (all.putIfAbsent(name, value) != null) {
            log.accept("Override ignored for property \"" + name + "\"", Project.MSG_VERBOSE);
        } else {
            log.accept("Setting project property: " + name + " -> " + value, Project.MSG_DEBUG);
        }
    }

    public void set(String name, String value) {
        Scope local = declaring(name);
        if (local != null) {
            local.put(name, value);
        } else if (user.containsKey(name)) {
            log.accept("Override ignored for user property \"" + name + "\"", Project.MSG_VERBOSE);
        } else if (all.put(name, value) != null) {
            log.accept("Overriding previous definition of property \"" + name + "\"", Project.MSG_VERBOSE);
        }
    }

    /** Sets a property that the engine derives, whatever it was. */
    public void setDerived(String name, String value) {
        user.computeIfPresent(name, (key, old) -> value);
        all.put(name, value);
    }

    public void setUser(String name, String value) {
        user.put(name, value);
        all.put(name, value);
    }

    public void setInherited(String name, String value) {
        inherited.put(name, value);
        setUser(name, value);
    }

    public void remove(String name) {
        Scope local = declaring(name);
        if (local != null) {
            local.put(name, null);
        } else {
            inherited.remove(name);
            user.remove(name);
            all.remove(name);
        }
    }

    public void declareLocal(String name) {
        Scope innermost = Scope.declaring(this, scopes.get(), null);
        if (innermost == null) {
            throw new BuildException("The local property \"" + name + "\" is declared outside any target");
        }
        hasLocals = true;
        innermost.put(name, null);
    }

    public Map<String, String> copyAll() {
        return new HashMap<>(all);
    }

    public Map<String, String> copyUser() {
        return new HashMap<>(user);
    }

    public Map<String, String> copyInherited() {
        return new HashMap<>(inherited);
    }

    public Set<String> names() {
        Set<String> names = new HashSet<>(all.keySet());
        Scope.visible(this, scopes.get()).forEach((name, value) -> {
            if (value.isPresent()) {
                names.add(name);
            } else {
                names.remove(name);
            }
        });
        return names;
    }

    private @Nullable Scope declaring(String name) {
        return hasLocals ? Scope.declaring(this, scopes.get(), name) : null;
    }
}
