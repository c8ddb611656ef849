package dev.eciton.types.internal.modified;

import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import java.io.File;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An algorithm or a cache of the user's own. It needs no interface, only the public methods of Ant's. */
record Plugin(Object instance) implements Cache {
    /** Makes an instance by the public constructor that takes nothing. */
    static Plugin load(String className, ClassSpace classes) {
        try {
            return new Plugin(classes.loadClass(className).getConstructor().newInstance());
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new BuildException("<modified> cannot make an instance of " + className + ": " + e, e);
        }
    }

    String valueOf(File file) {
        return String.valueOf(call("getValue", new Class<?>[] {File.class}, file));
    }

    @Override
    public @Nullable Object get(String key) {
        return call("get", new Class<?>[] {Object.class}, key);
    }

    @Override
    public void put(String key, String value) {
        call("put", new Class<?>[] {Object.class, Object.class}, key, value);
    }

    @Override
    public void save() {
        call("save", new Class<?>[0]);
    }

    private @Nullable Object call(String method, Class<?>[] types, Object... arguments) {
        try {
            return instance.getClass().getMethod(method, types).invoke(instance, arguments);
        } catch (ReflectiveOperationException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new BuildException(instance.getClass().getName() + "." + method + " failed: " + cause, cause);
        }
    }
}
