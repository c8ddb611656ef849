package dev.eciton.ant.bridge.internal.loading;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells whether a class is written for Ant's API, from its supertypes and its public signatures. */
public final class AntUsage {
    public static final String PACKAGES = "org.apache.tools.";

    private final Set<Class<?>> seen = new HashSet<>();

    private AntUsage() {}

    public static boolean isIn(Class<?> type) {
        return !isNative(type) && new AntUsage().inElement(type);
    }

    /** Whether a class extends or implements one of Eciton's API. */
    public static boolean isNative(Class<?> type) {
        return inherits(type, "dev.eciton.api.") || inherits(type, "dev.eciton.types.");
    }

    private boolean inElement(Class<?> type) {
        if (type.getClassLoader() == null || !seen.add(type)) {
            return false;
        }
        if (inherits(type, PACKAGES)) {
            return true;
        }
        for (Constructor<?> constructor : type.getConstructors()) {
            if (anyIsAnts(constructor.getParameterTypes())) {
                return true;
            }
        }
        for (Method method : type.getMethods()) {
            if (anyIsAnts(method.getParameterTypes()) || anyIsAnts(method.getExceptionTypes()) || inChild(method)) {
                return true;
            }
        }
        return false;
    }

    private boolean inChild(Method method) {
        if (method.getName().startsWith("create")) {
            return method.getParameterCount() == 0 && inElement(method.getReturnType());
        }
        return method.getName().startsWith("add")
                && method.getParameterCount() == 1
                && inElement(method.getParameterTypes()[0]);
    }

    private static boolean anyIsAnts(Class<?>[] types) {
        for (Class<?> type : types) {
            if (inherits(type, PACKAGES)) {
                return true;
            }
        }
        return false;
    }

    private static boolean inherits(@Nullable Class<?> type, String packages) {
        if (type == null) {
            return false;
        }
        for (Class<?> implemented : type.getInterfaces()) {
            if (inherits(implemented, packages)) {
                return true;
            }
        }
        return type.getName().startsWith(packages) || inherits(type.getSuperclass(), packages);
    }
}
