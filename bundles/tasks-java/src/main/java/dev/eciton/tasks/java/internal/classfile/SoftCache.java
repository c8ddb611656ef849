package dev.eciton.tasks.java.internal.classfile;

import java.lang.ref.SoftReference;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The most recently used values, for as long as memory is not short. Thread-safe. */
public final class SoftCache<K, V> {
    private final Map<K, SoftReference<V>> entries;

    public SoftCache(int capacity) {
        entries = Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<K, SoftReference<V>> eldest) {
                return size() > capacity;
            }
        });
    }

    public @Nullable V get(K key) {
        SoftReference<V> reference = entries.get(key);
        return reference == null ? null : reference.get();
    }

    public V put(K key, V value) {
        entries.put(key, new SoftReference<>(value));
        return value;
    }
}
