package dev.eciton.daemon.internal.jvm;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.ClassDefinition;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The way to the JDK's private state. The launcher's agent opens each package to this bundle alone, so that a build
 * finds the JDK as closed as in a fresh process. Names differ between JDKs, so callers are ready for any to be missing.
 */
public final class JdkInternals {
    private final @Nullable Instrumentation agent;
    private final boolean mayOpen;
    private volatile @Nullable RawFields raw;

    /** Without an agent, or without leave to open packages, every access fails. */
    public JdkInternals(@Nullable Instrumentation agent, boolean mayOpen) {
        this.agent = agent;
        this.mayOpen = mayOpen;
    }

    public Optional<Instrumentation> agent() {
        return Optional.ofNullable(agent);
    }

    /** Every class in the JVM, or none without an agent. */
    public List<Class<?>> loadedClasses() {
        return agent == null ? List.of() : List.<Class<?>>of(agent.getAllLoadedClasses());
    }

    /** A class of the JDK, which this does not initialize. */
    public Class<?> type(String name) throws ClassNotFoundException {
        return Class.forName(name, false, ClassLoader.getSystemClassLoader());
    }

    /** A class of the JDK, if it is known that something has used it. */
    public Optional<Class<?>> used(String name) {
        try {
            Class<?> type = type(name);
            return raw().isInitialized(type) ? Optional.of(type) : Optional.empty();
        } catch (ReflectiveOperationException unknown) {
            return Optional.empty();
        }
    }

    /** A static field's value, or null if its class is unused or it is unknown. */
    public @Nullable Object peek(String className, String name) {
        try {
            return used(className).isPresent() ? field(className, name).get(null) : null;
        } catch (ReflectiveOperationException unknown) {
            return null;
        }
    }

    public Field field(String className, String name) throws ReflectiveOperationException {
        return field(type(className), name);
    }

    public Field field(Class<?> owner, String name) throws ReflectiveOperationException {
        Field field = owner.getDeclaredField(name);
        open(owner);
        field.setAccessible(true);
        return field;
    }

    /** Names differ between JDKs more often than types do. */
    public Field fieldOfType(Class<?> owner, String typeName) throws ReflectiveOperationException {
        for (Field field : owner.getDeclaredFields()) {
            if (field.getType().getName().equals(typeName)) {
                return field(owner, field.getName());
            }
        }
        throw new NoSuchFieldException(typeName + " in " + owner);
    }

    public Method method(String className, String name, Class<?>... parameters) throws ReflectiveOperationException {
        Class<?> owner = type(className);
        Method method = owner.getDeclaredMethod(name, parameters);
        open(owner);
        method.setAccessible(true);
        return method;
    }

    public RawFields raw() throws ReflectiveOperationException {
        RawFields known = raw;
        if (known == null) {
            Class<?> unsafe = type("jdk.internal.misc.Unsafe");
            open(unsafe);
            known = new RawFields(unsafe);
            raw = known;
        }
        return known;
    }

    /** The class file from which a class was loaded. */
    static byte[] classFile(Class<?> type) throws IOException {
        try (InputStream in = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            if (in == null) {
                throw new FileNotFoundException(type.getName());
            }
            return in.readAllBytes();
        }
    }

    void redefine(Class<?> type, byte[] classFile) throws ClassNotFoundException, UnmodifiableClassException {
        if (agent == null) {
            throw new UnmodifiableClassException(type.getName());
        }
        agent.redefineClasses(new ClassDefinition(type, classFile));
    }

    void open(Class<?> type) throws IllegalAccessException {
        Module own = JdkInternals.class.getModule();
        if (!type.getModule().isOpen(type.getPackageName(), own)) {
            if (agent == null || !mayOpen) {
                throw new IllegalAccessException("the JDK's package " + type.getPackageName() + " is closed");
            }
            agent.redefineModule(
                    type.getModule(),
                    Set.of(),
                    Map.of(),
                    Map.of(type.getPackageName(), Set.of(own)),
                    Set.of(),
                    Map.of());
        }
    }
}
