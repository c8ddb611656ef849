package dev.eciton.engine.internal.property;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.engine.internal.effects.EffectRecorder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A project's properties, and the rules for which may replace which. It records each use. Thread-safe. */
public final class PropertyTable {
    private final Project project;
    private final EffectRecorder recorder;
    private final Supplier<@Nullable Scope> scopes;
    private final Map<String, String> all;
    private final Map<String, String> user = new ConcurrentHashMap<>();
    private final Map<String, String> inherited = new ConcurrentHashMap<>();
    private volatile boolean hasLocals;

    /** Creates a table whose local properties are in the calling thread's {@code scopes}. */
    public PropertyTable(
            Project project, Map<String, String> initial, Supplier<@Nullable Scope> scopes, EffectRecorder recorder) {
        this.project = project;
        this.all = new ConcurrentHashMap<>(initial);
        this.scopes = scopes;
        this.recorder = recorder;
    }

    public @Nullable String get(String name) {
        Scope local = declaring(name);
        note(name, false, local);
        return local == null ? all.get(name) : local.get(name);
    }

    public @Nullable String getUser(String name) {
        recorder.property(project, name, false, false);
        return user.get(name);
    }

    public void setNew(String name, String value) {
        Scope local = declaring(name);
        boolean isNew;
        if (local != null) {
            isNew = local.get(name) == null;
            if (isNew) {
                local.put(name, value);
            }
        } else {
            isNew = all.putIfAbsent(name, value) == null;
            if (isNew) {
                project.log("Setting project property: " + name + " -> " + value, Project.MSG_DEBUG);
            } else {
                project.log("Override ignored for property \"" + name + "\"", Project.MSG_VERBOSE);
            }
        }
        // That it was set already decides the result, as its value would.
        note(name, isNew, local);
    }

    public void set(String name, String value) {
        Scope local = declaring(name);
        boolean ignored = local == null && user.containsKey(name);
        note(name, !ignored, local);
        if (local != null) {
            local.put(name, value);
        } else if (ignored) {
            project.log("Override ignored for user property \"" + name + "\"", Project.MSG_VERBOSE);
        } else if (all.put(name, value) != null) {
            project.log("Overriding previous definition of property \"" + name + "\"", Project.MSG_VERBOSE);
        }
    }

    /** Sets a property that the engine derives, whatever it was. */
    public void setDerived(String name, String value) {
        user.replace(name, value);
        all.put(name, value);
    }

    public void setUser(String name, String value) {
        recorder.property(project, name, true, true);
        user.put(name, value);
        all.put(name, value);
    }

    public void setInherited(String name, String value) {
        inherited.put(name, value);
        setUser(name, value);
    }

    public void remove(String name) {
        Scope local = declaring(name);
        recorder.property(project, name, true, local == null);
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
        Map<String, String> copy = new HashMap<>(all);
        recorder.allProperties(project, copy.keySet(), true);
        return copy;
    }

    /** A copy of the properties that the calling thread sees, local ones included. This is not recorded. */
    public Map<String, String> copyVisible() {
        Map<String, String> copy = new HashMap<>(all);
        Scope.visible(this, scopes.get())
                .forEach((name, value) -> copy.compute(name, (key, old) -> value.orElse(null)));
        return copy;
    }

    public Map<String, String> copyUser() {
        return copyOf(user);
    }

    public Map<String, String> copyInherited() {
        return copyOf(inherited);
    }

    private Map<String, String> copyOf(Map<String, String> some) {
        Map<String, String> copy = new HashMap<>(some);
        for (String name : copy.keySet()) {
            recorder.property(project, name, false, false);
        }
        return copy;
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
        recorder.allProperties(project, names, false);
        return names;
    }

    private void note(String name, boolean set, @Nullable Scope local) {
        recorder.property(project, name, set, local == null && !user.containsKey(name));
    }

    private @Nullable Scope declaring(String name) {
        return hasLocals ? Scope.declaring(this, scopes.get(), name) : null;
    }
}
