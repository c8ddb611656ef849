package dev.eciton.ant.bridge.internal.convert;

import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Hashtable;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A {@code Hashtable}, as Ant's signatures demand, whose entries are kept somewhere else. */
@SuppressWarnings({"UnsynchronizedOverridesSynchronized", "serial"}) // what holds the entries is thread-safe
public abstract class HashtableView extends Hashtable<String, Object> {
    protected abstract Map<String, Object> snapshot();

    protected abstract @Nullable Object lookUp(String key);

    protected abstract void store(String key, Object value);

    protected abstract void delete(String key);

    @Override
    public final @Nullable Object get(@Nullable Object key) {
        return key instanceof String name ? lookUp(name) : null;
    }

    @Override
    public final Object getOrDefault(Object key, Object fallback) {
        Object value = get(key);
        return value == null ? fallback : value;
    }

    @Override
    public boolean containsKey(Object key) {
        return get(key) != null;
    }

    @Override
    public final boolean contains(Object value) {
        return snapshot().containsValue(value);
    }

    @Override
    public final @Nullable Object put(String key, Object value) {
        Object old = get(key);
        store(key, value);
        return old;
    }

    @Override
    public final @Nullable Object remove(Object key) {
        Object old = get(key);
        if (old != null) {
            delete((String) key);
        }
        return old;
    }

    @Override
    public final int size() {
        return snapshot().size();
    }

    @Override
    public final boolean isEmpty() {
        return snapshot().isEmpty();
    }

    @Override
    public final Set<Map.Entry<String, Object>> entrySet() {
        return Collections.unmodifiableMap(snapshot()).entrySet();
    }

    @Override
    public final Set<String> keySet() {
        return Collections.unmodifiableSet(snapshot().keySet());
    }

    @Override
    public final Collection<Object> values() {
        return Collections.unmodifiableCollection(snapshot().values());
    }

    @Override
    public final Enumeration<String> keys() {
        return Collections.enumeration(keySet());
    }

    @Override
    public final Enumeration<Object> elements() {
        return Collections.enumeration(values());
    }

    @Override
    public final void forEach(BiConsumer<? super String, ? super Object> action) {
        snapshot().forEach(action);
    }

    @Override
    public final Object clone() {
        return new Hashtable<>(snapshot());
    }
}
