package dev.eciton.types.internal.modified;

import org.jspecify.annotations.Nullable;

/** Remembers a value for each file. */
interface Cache {
    @Nullable
    Object get(String key);

    void put(String key, String value);

    void save();
}
