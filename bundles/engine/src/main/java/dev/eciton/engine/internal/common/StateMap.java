package dev.eciton.engine.internal.common;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * One object for each class, made on first use. The factory runs under no lock, and only a thread that wants the same
 * object waits for it. Thread-safe.
 */
public final class StateMap {
    private final Map<Class<?>, Object> values = new ConcurrentHashMap<>();

    /** Stands in the map while the factory runs. */
    private static final class Pending extends CompletableFuture<Boolean> {
        final Thread maker = Thread.currentThread();
    }

    public <T> void put(Class<T> key, T value) {
        values.put(key, value);
    }

    public <T> T get(Class<T> key, Supplier<? extends T> factory) {
        while (true) {
            Object value = values.get(key);
            if (value == null) {
                Pending own = new Pending();
                if (values.putIfAbsent(key, own) == null) {
                    return make(key, factory, own);
                }
            } else if (value instanceof Pending other) {
                if (other.maker == Thread.currentThread()) {
                    throw new IllegalStateException("The factory of " + key.getName() + " asks for its own result");
                }
                other.join();
            } else {
                return key.cast(value);
            }
        }
    }

    private <T> T make(Class<T> key, Supplier<? extends T> factory, Pending own) {
        try {
            T made = factory.get();
            values.put(key, made);
            return made;
        } finally {
            values.remove(key, own);
            own.complete(true);
        }
    }
}
