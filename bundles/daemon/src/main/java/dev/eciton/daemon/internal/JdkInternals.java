package dev.eciton.daemon.internal;

import java.io.File;
import java.lang.reflect.Field;
import java.nio.file.FileSystems;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The JDK's private copies of process state. This is the only class that reaches into the JDK, through the packages
 * that {@code daemon.options} opens. {@link SwitchedSurroundings} tests the effect before it relies on it.
 */
final class JdkInternals {
    private JdkInternals() {}

    /** Sets what {@code java.io} and {@code java.nio.file} take for the working folder. */
    static void setWorkingDir(String folder, byte[] encoded) throws ReflectiveOperationException {
        Object io = fieldOfType(File.class, "java.io.FileSystem").get(null);
        open(io.getClass().getDeclaredField("userDir")).set(io, folder);
        field("sun.nio.fs.UnixFileSystem", "defaultDirectory").set(FileSystems.getDefault(), encoded);
        System.setProperty("user.dir", folder);
    }

    /** Sets what {@code System.getenv} and {@code ProcessBuilder.environment} give. */
    @SuppressWarnings("unchecked") // the maps' keys and values are of private classes
    static void setEnvironment(Map<String, String> variables) throws ReflectiveOperationException {
        Map<String, String> copy = new ProcessBuilder().environment();
        copy.clear();
        copy.putAll(variables);
        Map<Object, Object> encoded = (Map<Object, Object>)
                fieldOfType(copy.getClass(), "java.util.Map").get(copy);
        Map<Object, Object> original = (Map<Object, Object>)
                field("java.lang.ProcessEnvironment", "theEnvironment").get(null);
        original.clear();
        original.putAll(encoded);
    }

    /** The registered shutdown hooks, or none if the JDK does not tell. */
    @SuppressWarnings("unchecked") // the field's declared type
    static Set<Thread> shutdownHooks() {
        try {
            Field field = field("java.lang.ApplicationShutdownHooks", "hooks");
            synchronized (field.getDeclaringClass()) {
                return Set.copyOf(((Map<Thread, Thread>) field.get(null)).keySet());
            }
        } catch (ReflectiveOperationException | RuntimeException closedOrExiting) {
            return Set.of();
        }
    }

    /** Takes over the names given to {@code File.deleteOnExit}, in order, or none if the JDK does not tell. */
    @SuppressWarnings("unchecked") // the field's declared type
    static List<String> takeFilesToDeleteOnExit() {
        try {
            Field field = field("java.io.DeleteOnExitHook", "files");
            synchronized (field.getDeclaringClass()) {
                Set<String> registered = (Set<String>) field.get(null);
                List<String> names = new ArrayList<>(registered);
                registered.clear();
                return names;
            }
        } catch (ReflectiveOperationException | RuntimeException | ExceptionInInitializerError closedOrExiting) {
            return new ArrayList<>();
        }
    }

    private static Field field(String className, String name) throws ReflectiveOperationException {
        return open(Class.forName(className, true, null).getDeclaredField(name));
    }

    /** Names differ between JDKs more often than types do. */
    private static Field fieldOfType(Class<?> owner, String typeName) throws NoSuchFieldException {
        for (Field field : owner.getDeclaredFields()) {
            if (field.getType().getName().equals(typeName)) {
                return open(field);
            }
        }
        throw new NoSuchFieldException(typeName + " in " + owner);
    }

    private static Field open(Field field) {
        field.setAccessible(true);
        return field;
    }
}
