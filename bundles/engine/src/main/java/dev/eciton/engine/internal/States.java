package dev.eciton.engine.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** One object for each class, made on first use. A factory may itself ask for another. Thread-safe. */
public final class States {
    private final Map<Class<?>, Object> values = new ConcurrentHashMap<>();

    public <T> T get(Class<T> key, Supplier<? extends T> factory) {
        Object value = values.get(key);
        if (value == null) {
            synchronized (this) {
                value = values.get(key);
                if (value == null) {
                    value = factory.get();
                    values.put(key, value);
                }
            }
        }
        return key.cast(value);
    }
}
