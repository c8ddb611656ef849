package dev.eciton.daemon.internal.leftover;

import dev.eciton.daemon.internal.jvm.JdkInternals;
import java.lang.ref.WeakReference;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleReference;
import org.osgi.framework.wiring.BundleWiring;

/**
 * The class loaders that must not outlive a build: all but the JDK's and those of installed bundles. They are found from
 * the JVM's list of classes, so it does not matter who made them. This object keeps none of them alive.
 */
final class ForeignCode {
    /** The JDK's loaders of the code that it generates for reflection. */
    private static final Set<String> JDK_LOADERS =
            Set.of("jdk.internal.reflect.DelegatingClassLoader", "sun.reflect.misc.MethodUtil");

    private static final List<String> LAUNCHER_PACKAGES =
            List.of("org.apache.felix.", "org.osgi.", "dev.eciton.launcher.", "dev.eciton.protocol.");

    private static final Set<String> TASKS = Set.of("org.apache.tools.ant.Task", "dev.eciton.api.Task");
    private static final int MOST_NAMES = 3;

    private final List<Loader> loaders = new ArrayList<>();

    /** A loader, with the class by which the build came into it. */
    private record Loader(WeakReference<ClassLoader> reference, String entry, boolean hasTask) {}

    /** No code at all. */
    ForeignCode() {}

    ForeignCode(List<Class<?>> classes) {
        IdentityHashMap<ClassLoader, Boolean> foreign = new IdentityHashMap<>();
        IdentityHashMap<ClassLoader, Class<?>> entries = new IdentityHashMap<>();
        // The JVM lists a loader's classes from the latest to the first, which is the one that the build named.
        for (Class<?> type : classes) {
            ClassLoader loader = type.getClassLoader();
            if (loader != null
                    && !type.isArray()
                    && (foreign.computeIfAbsent(loader, ForeignCode::isForeign) || isAddedToClassPath(type))) {
                entries.merge(loader, type, (later, earlier) -> isBetterName(later, earlier) ? later : earlier);
            }
        }
        entries.forEach((loader, entry) ->
                loaders.add(new Loader(new WeakReference<>(loader), describe(entry), isTask(entry))));
        loaders.sort(
                (one, other) -> one.hasTask == other.hasTask ? one.entry.compareTo(other.entry) : one.hasTask ? -1 : 1);
    }

    boolean isEmpty() {
        return loaders.isEmpty();
    }

    boolean isGone() {
        return loaders.stream().allMatch(loader -> loader.reference.refersTo(null));
    }

    /** The launcher's loader is not foreign as a whole, even with a foreign class in it. */
    boolean owns(@Nullable ClassLoader candidate) {
        if (candidate != null && candidate != ClassLoader.getSystemClassLoader()) {
            for (Loader loader : loaders) {
                if (loader.reference.refersTo(candidate)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Names the code that the build ran. */
    String names() {
        return names(loaders);
    }

    /** Names the code that has not been collected. */
    String survivors() {
        return names(loaders.stream()
                .filter(loader -> !loader.reference.refersTo(null))
                .toList());
    }

    /** Names the code of one loader. */
    String nameOf(ClassLoader owner) {
        return names(loaders.stream()
                .filter(loader -> loader.reference.refersTo(owner))
                .toList());
    }

    /** Empties the JDK's cache of resource bundles, and reports native libraries, whose state no unloading resets. */
    void release(JdkInternals jdk, Findings findings) {
        for (Loader each : loaders) {
            ClassLoader loader = each.reference.get();
            if (loader != null && owns(loader)) {
                ResourceBundle.clearCache(loader);
                for (Object library : nativeLibraries(jdk, loader)) {
                    findings.add(each.entry + " left the native library " + library);
                }
            }
        }
    }

    /** A class and the jar or folder that it came from. */
    static String describe(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        String name = type.getName().split("\\$\\$Lambda", 2)[0];
        return source == null
                        || source.getLocation() == null
                        || !source.getLocation().getProtocol().equals("file")
                ? name
                : name + " (" + source.getLocation().getPath() + ")";
    }

    private static Set<?> nativeLibraries(JdkInternals jdk, ClassLoader loader) {
        try {
            Object libraries =
                    Objects.requireNonNull(jdk.raw().read(loader, jdk.raw().offset(ClassLoader.class, "libraries")));
            return ((Map<?, ?>) jdk.field(libraries.getClass(), "libraries").get(libraries)).keySet();
        } catch (InvocationTargetException | NoSuchFieldException unknownJdk) {
            return Set.of("that this JDK may hide");
        } catch (ReflectiveOperationException closed) {
            return Set.of();
        }
    }

    private static String names(List<Loader> some) {
        List<String> names = some.stream().map(Loader::entry).distinct().toList();
        return names.stream().limit(MOST_NAMES).collect(Collectors.joining(" or "))
                + (names.size() > MOST_NAMES ? " or " + (names.size() - MOST_NAMES) + " more" : "");
    }

    private static boolean isForeign(ClassLoader loader) {
        if (loader == ClassLoader.getSystemClassLoader()
                || loader == ClassLoader.getPlatformClassLoader()
                || JDK_LOADERS.contains(loader.getClass().getName())) {
            return false;
        }
        try {
            BundleWiring wiring = loader instanceof BundleReference reference
                    ? reference.getBundle().adapt(BundleWiring.class)
                    : null;
            return wiring == null || !wiring.isCurrent() || wiring.getClassLoader() != loader;
        } catch (RuntimeException uninstalled) {
            return true;
        }
    }

    /** A class that a build has put beside the launcher's, as by attaching an agent. It is never unloaded. */
    private static boolean isAddedToClassPath(Class<?> type) {
        return type.getClassLoader() == ClassLoader.getSystemClassLoader()
                && !type.getModule().isNamed()
                && !type.isHidden()
                && !Proxy.isProxyClass(type)
                && LAUNCHER_PACKAGES.stream().noneMatch(type.getName()::startsWith);
    }

    /** A task is named before another class, and before the classes that it extends. */
    private static boolean isBetterName(Class<?> later, Class<?> earlier) {
        return earlier.isAssignableFrom(later) || (isTask(later) && !isTask(earlier));
    }

    private static boolean isTask(Class<?> type) {
        for (Class<?> parent = type.getSuperclass(); parent != null; parent = parent.getSuperclass()) {
            if (TASKS.contains(parent.getName())) {
                return true;
            }
        }
        return false;
    }
}
