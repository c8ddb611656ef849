package dev.eciton.engine.internal.build;

import dev.eciton.engine.internal.common.StateMap;
import java.util.function.Supplier;

/** One object for each class, for all builds. It is stored with the class, so it does not hold that class's bundle. */
public final class SharedStates {
    private final ClassValue<StateMap> byClass = new ClassValue<>() {
        @Override
        protected StateMap computeValue(Class<?> type) {
            return new StateMap();
        }
    };

    <T> T get(Class<T> key, Supplier<? extends T> factory) {
        return byClass.get(key).get(key, factory);
    }
}
