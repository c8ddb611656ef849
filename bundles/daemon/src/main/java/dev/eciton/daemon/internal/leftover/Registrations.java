package dev.eciton.daemon.internal.leftover;

import dev.eciton.daemon.internal.jvm.JdkInternals;
import dev.eciton.daemon.internal.jvm.Threads;
import java.io.Closeable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.spi.FileSystemProvider;
import java.security.Provider;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the JDK keeps lists of: JDBC drivers, security providers, open zip file systems, cached jars and beans. */
final class Registrations implements Snapshot {
    private static final String PROVIDERS = "sun.security.jca.Providers";
    private static final String JARS = "sun.net.www.protocol.jar.JarFileFactory";

    private final JdkInternals jdk;
    private final List<?> drivers;
    private final @Nullable Object providers;
    private final Map<String, Integer> algorithms;
    private final Set<?> zipFileSystems;

    Registrations(JdkInternals jdk) {
        this.jdk = jdk;
        drivers = List.copyOf(drivers());
        providers = jdk.peek(PROVIDERS, "providerList");
        algorithms = algorithms(providers);
        zipFileSystems = zipFileSystems();
    }

    @Override
    public void compare(Findings findings) throws Exception {
        for (Object entry : drivers()) {
            if (!drivers.contains(entry)) {
                Object driver = jdk.field(entry.getClass(), "driver").get(entry);
                findings.putBack("a JDBC driver", driver, () -> drivers().remove(entry));
            }
        }
        // The list's text names the providers without loading them.
        Object now = jdk.peek(PROVIDERS, "providerList");
        if (providers != null && !providers.toString().equals(String.valueOf(now))) {
            findings.putBack(
                    "the security providers " + now,
                    null,
                    () -> jdk.field(PROVIDERS, "providerList").set(null, providers));
        }
        algorithms(providers).forEach((name, hash) -> {
            if (!hash.equals(algorithms.getOrDefault(name, hash))) {
                findings.left("a change in the security provider " + name, null);
            }
        });
        for (Object file : zipFileSystems()) {
            // Closing it would write what a fresh process loses.
            if (!zipFileSystems.contains(file)) {
                findings.left("an open zip file system on " + file, null);
            }
        }
        forgetJars();
        forgetBeans();
    }

    /** The JDK's own list, since it shows a caller only the drivers of its own class loader. */
    private Collection<?> drivers() {
        return jdk.peek("java.sql.DriverManager", "registeredDrivers") instanceof Collection<?> all ? all : List.of();
    }

    /** A hash of the entries of each provider that is loaded. */
    private Map<String, Integer> algorithms(@Nullable Object list) {
        Map<String, Integer> hashes = new HashMap<>();
        try {
            for (Object each : list == null
                    ? new Object[0]
                    : (Object[]) jdk.field(list.getClass(), "configs").get(list)) {
                if (jdk.field(each.getClass(), "provider").get(each) instanceof Provider provider) {
                    hashes.put(provider.getName(), provider.hashCode());
                }
            }
        } catch (ReflectiveOperationException unknown) {
            // A foreign object in one is still found by the proof.
        }
        return hashes;
    }

    private Set<?> zipFileSystems() {
        try {
            if (jdk.used("jdk.nio.zipfs.ZipFileSystem").isPresent()) {
                for (FileSystemProvider provider : FileSystemProvider.installedProviders()) {
                    if (provider.getScheme().equals("jar")) {
                        return Set.copyOf(((Map<?, ?>) jdk.field(provider.getClass(), "filesystems")
                                        .get(provider))
                                .keySet());
                    }
                }
            }
            return Set.of();
        } catch (ReflectiveOperationException unknown) {
            return Set.of();
        }
    }

    /** A jar that one build opened by URL must not be served to the next. Closing takes it out of the cache. */
    private void forgetJars() throws Exception {
        if (jdk.peek(JARS, "fileCache") instanceof Map<?, ?> cache) {
            for (Object jar : List.copyOf(cache.values())) {
                ((Closeable) jar).close();
            }
        }
    }

    /** Bean introspection keeps classes and search paths for each thread group, and the engine reuses its groups. */
    private void forgetBeans() throws ReflectiveOperationException {
        Object contexts = jdk.peek("java.beans.ThreadGroupContext", "contexts");
        if (contexts == null) {
            return;
        }
        ThreadGroup root = Threads.rootGroup();
        ThreadGroup[] groups = new ThreadGroup[root.activeGroupCount() * 2];
        for (int i = root.enumerate(groups) - 1; i >= 0; i--) {
            Object context = Objects.requireNonNull(jdk.method("java.beans.WeakIdentityMap", "get", Object.class)
                    .invoke(contexts, groups[i]));
            for (Field field : context.getClass().getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    jdk.field(context.getClass(), field.getName())
                            .set(context, field.getType().isPrimitive() ? false : null);
                }
            }
        }
        jdk.method("java.beans.Introspector", "flushCaches").invoke(null);
    }
}
