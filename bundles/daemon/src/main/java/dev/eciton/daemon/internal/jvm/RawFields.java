package dev.eciton.daemon.internal.jvm;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** Reads reference fields through the JDK's {@code Unsafe}, which initializes no class and needs no open package. */
public final class RawFields {
    private final Object unsafe;
    private final Method uninitialized;
    private final Method offsetByName;
    private final Method instanceOffset;
    private final Method staticOffset;
    private final Method reference;

    RawFields(Class<?> type) throws ReflectiveOperationException {
        unsafe = type.getMethod("getUnsafe").invoke(null);
        uninitialized = type.getMethod("shouldBeInitialized", Class.class);
        offsetByName = type.getMethod("objectFieldOffset", Class.class, String.class);
        instanceOffset = type.getMethod("objectFieldOffset", Field.class);
        staticOffset = type.getMethod("staticFieldOffset", Field.class);
        reference = type.getMethod("getReference", Object.class, long.class);
    }

    boolean isInitialized(Class<?> type) throws ReflectiveOperationException {
        return !(Boolean) uninitialized.invoke(unsafe, type);
    }

    /** Where a field of a reference type lies: in an instance, or if it is static, in the class's object. */
    public long offset(Field field) throws ReflectiveOperationException {
        return (Long) (Modifier.isStatic(field.getModifiers()) ? staticOffset : instanceOffset).invoke(unsafe, field);
    }

    /** As {@link #offset(Field)}, for an instance field that reflection hides. */
    public long offset(Class<?> owner, String name) throws ReflectiveOperationException {
        return (Long) offsetByName.invoke(unsafe, owner, name);
    }

    public @Nullable Object read(Object holder, long offset) throws ReflectiveOperationException {
        return reference.invoke(unsafe, holder, offset);
    }
}
