package dev.eciton.engine.internal.introspect;

import dev.eciton.api.BuildException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** Reflective calls that throw what the called code threw. */
public final class Calls {
    private Calls() {}

    public static @Nullable Object invoke(Method method, Object bean, Object... arguments) {
        try {
            if (!Modifier.isPublic(method.getDeclaringClass().getModifiers())) {
                method.trySetAccessible();
            }
            return method.invoke(bean, arguments);
        } catch (InvocationTargetException e) {
            throw unchecked(e, method);
        } catch (IllegalAccessException e) {
            throw new BuildException("Cannot call " + method + ": " + e.getMessage(), e);
        }
    }

    public static Object construct(Constructor<?> constructor, Object... arguments) {
        try {
            if (!Modifier.isPublic(constructor.getDeclaringClass().getModifiers())) {
                constructor.trySetAccessible();
            }
            return constructor.newInstance(arguments);
        } catch (InvocationTargetException e) {
            throw unchecked(e, constructor);
        } catch (ReflectiveOperationException e) {
            throw new BuildException("Cannot call " + constructor + ": " + e, e);
        }
    }

    private static RuntimeException unchecked(InvocationTargetException wrapper, Executable called) {
        Throwable cause = wrapper.getCause();
        if (cause instanceof Error error) {
            throw error;
        }
        return cause instanceof RuntimeException runtime
                ? runtime
                : new BuildException(called.getDeclaringClass().getName() + " failed: " + cause, cause);
    }

    /** Makes a class's loader the thread's context class loader, and gives the one that the caller must put back. */
    public static @Nullable ClassLoader enterBundleOf(Class<?> type) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        ClassLoader loader = type.getClassLoader();
        thread.setContextClassLoader(loader == null ? before : loader);
        return before;
    }
}
