package dev.eciton.ant.bridge.internal.runtime;

import java.lang.reflect.Field;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.apache.tools.ant.DirectoryScanner;
import org.apache.tools.ant.IntrospectionHelper;
import org.apache.tools.ant.taskdefs.Execute;
import org.apache.tools.ant.taskdefs.JDBCTask;
import org.apache.tools.ant.taskdefs.launcher.CommandLauncher;
import org.apache.tools.ant.types.Path;
import org.apache.tools.ant.util.JAXPUtils;
import org.jspecify.annotations.Nullable;

/**
 * Ant's process-wide state, which assumes one build to a JVM. What describes the build is replaced by views that ask
 * the {@link ThreadContext}, and what caches classes is emptied after each build. Ant has no setter for some of it; the field
 * names are those of the release that this bundle embeds.
 */
public final class AntStatics {
    private AntStatics() {}

    /** Loading the class does the work, once for the life of the Ant classes that it changes. */
    private static final class Once {
        static {
            ProcessLauncher launcher = new ProcessLauncher();
            set(CommandLauncher.class, "vmLauncher", launcher);
            set(CommandLauncher.class, "shellLauncher", launcher);
            set(Execute.class, "procEnvironment", new Environment());
            Path.systemClasspath = new RuntimePath();
        }

        static void load() {}
    }

    static void install() {
        Once.load();
    }

    /** Drops what Ant has cached. A build that is still running only has to look it up again. */
    @SuppressWarnings("LockOnNonEnclosingClassLiteral") // it is the lock that Ant takes
    static void forget() {
        IntrospectionHelper.clearCache();
        DriverCache.clear();
        // It is public, and any task may have changed it.
        Path.systemClasspath = new RuntimePath();
        synchronized (JAXPUtils.class) {
            for (String factory : List.of("parserFactory", "nsParserFactory", "builderFactory")) {
                set(JAXPUtils.class, factory, null);
            }
        }
    }

    /** Gives Ant's scanner a build's default excludes. */
    public static synchronized void useDefaultExcludes(Collection<String> patterns) {
        List<String> present = List.of(DirectoryScanner.getDefaultExcludes());
        patterns.forEach(DirectoryScanner::addDefaultExclude);
        present.stream().filter(pattern -> !patterns.contains(pattern)).forEach(DirectoryScanner::removeDefaultExclude);
    }

    private static void set(Class<?> owner, String name, @Nullable Object value) {
        try {
            Field field = owner.getDeclaredField(name);
            field.setAccessible(true);
            field.set(null, value);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The embedded Ant has no " + owner.getSimpleName() + "." + name, e);
        }
    }

    /** Reaches the loaders that Ant's SQL tasks keep for their drivers. */
    private static final class DriverCache extends JDBCTask {
        static void clear() {
            getLoaderMap().clear();
        }
    }

    private static final class Environment extends AbstractMap<String, String> {
        @Override
        public Set<Entry<String, String>> entrySet() {
            ThreadContext.Scope project = ThreadContext.current();
            return (project == null
                            ? System.getenv()
                            : project.eciton().getBuild().getEnvironment())
                    .entrySet();
        }
    }

    /** What {@code includeantruntime} adds. */
    private static final class RuntimePath extends Path {
        RuntimePath() {
            super(null);
        }

        @Override
        public String[] list() {
            ThreadContext.Scope project = ThreadContext.current();
            return project == null
                    ? new String[0]
                    : project.eciton().getBuild().getRuntimeClassPath().stream()
                            .map(Object::toString)
                            .toArray(String[]::new);
        }

        @Override
        public synchronized int size() {
            return list().length;
        }
    }
}
