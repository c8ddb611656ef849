package dev.eciton.ant.bridge.internal.runtime;

import dev.eciton.deployer.spi.JdkClasses;
import org.jspecify.annotations.Nullable;

/**
 * What Ant's classes call in place of using their own class loader or the system's. They are rewritten when this bundle
 * is built, so that every class which Ant loads by name can come from the build's {@code -lib}.
 */
public final class AntCalls {
    private static final ClassLoader OWN = AntCalls.class.getClassLoader();

    private AntCalls() {}

    /** Stands for {@code Class.forName}. */
    public static Class<?> forName(String name) throws ClassNotFoundException {
        return Class.forName(name, true, antLoader());
    }

    /** Stands for {@code Class.getClassLoader}. */
    public static @Nullable ClassLoader getClassLoader(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == OWN ? antLoader() : loader;
    }

    /** Stands for {@code ClassLoader.getSystemClassLoader}. */
    public static ClassLoader systemLoader() {
        return JdkClasses.systemLoader();
    }

    private static ClassLoader antLoader() {
        ThreadContext.Scope scope = ThreadContext.current();
        return scope == null ? OWN : scope.build().loader();
    }
}
