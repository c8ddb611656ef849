package dev.eciton.tasks.test.runner;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives the application's class loader the search path that the tests expect, and notes what it is searched for.
 *
 * <p>The task puts the runner's jar and JUnit's first, since only there can a class-data archive serve them. They are
 * taken away again here. In their place comes a folder that does not exist, whose URL handler sees every name. The JDK
 * has no API for either, so this edits the lists of its {@code URLClassPath}.
 */
final class ClassPathSpy extends URLStreamHandler {
    /** From this version on, the JDK warns of {@code Unsafe}, and the task opens the loader's package instead. */
    private static final int FIRST_WITHOUT_UNSAFE = 24;

    private final Set<String> seen = new HashSet<>();
    private final List<String> fresh = new ArrayList<>();

    /** Some JDKs ask for "." before each name, to normalise the folder's URL. These threads have just done so. */
    private final Set<Long> normalised = new HashSet<>();

    private boolean normalises;

    /** Takes some entries from the head of the class path. Gives null where the JDK does not allow that. */
    @SuppressWarnings({"unchecked", "deprecation"})
    static @Nullable ClassPathSpy install(int added) {
        try {
            String classPath = System.getProperty("java.class.path", "");
            int start = 0;
            for (int i = 0; i < added; i++) {
                int end = classPath.indexOf(File.pathSeparatorChar, start);
                start = end < 0 ? classPath.length() : end + 1;
            }
            System.setProperty("java.class.path", classPath.substring(start));

            Object search = field(ClassPathSpy.class.getClassLoader(), "ucp");
            List<URL> path = (List<URL>) field(search, "path");
            List<?> loaders = (List<?>) field(search, "loaders");
            Map<?, ?> opened = (Map<?, ?>) field(search, "lmap");
            Collection<URL> unopened = (Collection<URL>) field(search, version() == 8 ? "urls" : "unopenedUrls");
            ClassPathSpy spy = new ClassPathSpy();
            List<URL> wanted = new ArrayList<>(path.subList(added, path.size()));
            wanted.add(path.get(0));
            List<URL> next = new ArrayList<>(wanted);
            if (unopened instanceof java.util.Stack) {
                Collections.reverse(next);
            }
            URL folder = new URL("file", "", -1, path.get(0).getPath() + ".lookups/", spy);
            synchronized (search) {
                path.clear();
                path.addAll(wanted);
                loaders.clear();
                opened.clear();
                unopened.clear();
                unopened.add(folder);
                try {
                    return spy.calibrate() ? spy : null;
                } finally {
                    unopened.addAll(next);
                }
            }
        } catch (ReflectiveOperationException | IOException | RuntimeException otherJdk) {
            return null;
        }
    }

    /**
     * Finds out how the JDK asks for a name, and tells whether it does. The first search also opens the folder, which is
     * all the path so far, so that no jar is opened for this.
     */
    private boolean calibrate() {
        search("Absent1");
        search("Absent2");
        synchronized (this) {
            normalises = seen.remove(".");
            fresh.clear();
            return !seen.isEmpty();
        }
    }

    private void search(String name) {
        synchronized (this) {
            seen.clear();
        }
        try {
            Class.forName("dev.eciton.tasks.test.runner.".concat(name), false, ClassPathSpy.class.getClassLoader());
        } catch (ClassNotFoundException expected) {
            // Only the search counts.
        }
    }

    private static int version() {
        String version = System.getProperty("java.specification.version");
        return Integer.parseInt(version.startsWith("1.") ? version.substring(2) : version);
    }

    private static Object field(Object owner, String name) throws ReflectiveOperationException {
        for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (field.getName().equals(name)) {
                    return read(owner, field);
                }
            }
        }
        throw new NoSuchFieldException(name);
    }

    private static Object read(Object owner, Field field) throws ReflectiveOperationException {
        if (version() >= FIRST_WITHOUT_UNSAFE) {
            field.setAccessible(true);
            return field.get(owner);
        }
        Class<?> type = Class.forName("sun.misc.Unsafe");
        Field instance = type.getDeclaredField("theUnsafe");
        instance.setAccessible(true);
        Object unsafe = instance.get(null);
        Object offset = type.getMethod("objectFieldOffset", Field.class).invoke(unsafe, field);
        return type.getMethod("getObject", Object.class, long.class).invoke(unsafe, owner, offset);
    }

    /** The names, encoded as in a URL, that have not been taken before. */
    synchronized Object[] takeNames() {
        Object[] names = fresh.toArray();
        fresh.clear();
        return names;
    }

    @Override
    @SuppressWarnings("deprecation") // Java 8 has no other way to a thread's id
    protected void parseURL(URL url, String spec, int start, int limit) {
        synchronized (this) {
            long thread = Thread.currentThread().getId();
            if (normalises && !normalised.remove(thread) && spec.equals(".")) {
                normalised.add(thread);
            } else if (seen.add(spec)) {
                fresh.add(spec);
            }
        }
        super.parseURL(url, spec, start, limit);
    }

    @Override
    protected URLConnection openConnection(URL url) throws IOException {
        throw new IOException("There is nothing at " + url);
    }
}
