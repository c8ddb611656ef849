package dev.eciton.engine.internal;

import java.util.function.Supplier;

/** One object for each class, for all builds. It is stored with the class, so it does not hold that class's bundle. */
public final class SharedStates {
    private final ClassValue<States> byClass = new ClassValue<>() {
        @Override
        protected States computeValue(Class<?> type) {
            return new States();
        }
    };

    <T> T get(Class<T> key, Supplier<? extends T> factory) {
        return byClass.get(key).get(key, factory);
    }
}
