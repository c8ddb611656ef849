package dev.eciton.daemon.internal.leftover;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The daemon's system properties. The JDK reads hundreds of settings only once, so restoring a property does not undo
 * it. Whenever the JDK reads one that a build has changed, it is taken to have kept it.
 */
final class WatchedProperties extends Properties {
    private static final long serialVersionUID = 1L;
    private static final int MOST_KEYS = 4096;

    /** Classes that only pass a property on. */
    private static final Pattern ACCESSORS = Pattern.compile("java\\.lang\\.(System|Boolean|Integer|Long)"
            + "|java\\.util\\.Properties|java\\.security\\.AccessController|sun\\.security\\.action\\..*|"
            + Pattern.quote(WatchedProperties.class.getName()));

    /** What the JDK reads afresh for each use, or is put back with the rest of the JVM's state. */
    private static final Pattern READ_AFRESH = Pattern.compile(
            ".*[pP]roxy(Host|Hosts|Port|Set)|java\\.class\\.path|user\\.(dir|timezone)|java\\.awt\\.headless|jdbc\\.drivers");

    private static final Set<String> MODULES_THAT_READ_AFRESH = Set.of("java.xml", "jdk.compiler", "jdk.javadoc");

    private final transient Map<Object, Object> atStart = new ConcurrentHashMap<>();
    private final transient Set<String> everRead = ConcurrentHashMap.newKeySet();
    private final transient Set<String> keptInThisBuild = ConcurrentHashMap.newKeySet();
    private final transient Set<String> keptEarlier = ConcurrentHashMap.newKeySet();
    private final transient Map<String, String> setters = new ConcurrentHashMap<>();
    private final transient Map<String, String> readers = new ConcurrentHashMap<>();
    private transient volatile boolean watching;

    /** Who asked for a property. */
    private record Caller(StackTraceElement frame, boolean initializesJdk) {}

    WatchedProperties(Properties original) {
        putAll(original);
        // Loads what watching needs, since loading a class can ask for a property.
        mayKeep("", caller());
    }

    void begin() {
        keptEarlier.addAll(keptInThisBuild);
        for (Map<?, ?> each : List.of(atStart, setters, readers)) {
            each.clear();
        }
        keptInThisBuild.clear();
        atStart.putAll(this);
        watching = true;
    }

    void end(Findings findings) {
        watching = false;
        readers.forEach((key, reader) -> findings.add(setters.getOrDefault(key, "a build") + " set the system property "
                + key + ", which " + reader + " may have kept"));
        for (String key : setTooLate()) {
            findings.add(setters.get(key) + " set the system property " + key + ", which the JDK had read before");
        }
    }

    /** Properties that this build set in vain, because the JDK read them for good during an earlier one. */
    List<String> setTooLate() {
        return setters.keySet().stream()
                .filter(key -> keptEarlier.contains(key) && !readers.containsKey(key))
                .sorted()
                .toList();
    }

    @Override
    public @Nullable String getProperty(String key) {
        String value = super.getProperty(key);
        if (watching) {
            boolean changed = !Objects.equals(value, atStart.get(key));
            if (changed ? !readers.containsKey(key) : everRead.size() < MOST_KEYS && everRead.add(key)) {
                noteReader(key, changed);
            }
        }
        return value;
    }

    @Override
    public synchronized @Nullable Object put(Object key, Object value) {
        if (watching && key instanceof String name && !value.equals(atStart.get(key))) {
            StackTraceElement setter = caller().frame;
            if (isJdk(setter)) {
                atStart.put(key, value);
            } else {
                setters.put(name, setter.getClassName());
            }
        }
        return super.put(key, value);
    }

    /** A copy is nobody's settings. */
    @Override
    public synchronized Object clone() {
        Properties copy = new Properties();
        copy.putAll(this);
        return copy;
    }

    private Object writeReplace() {
        return clone();
    }

    private void noteReader(String key, boolean changed) {
        Caller caller = caller();
        if (mayKeep(key, caller)) {
            if (changed) {
                readers.put(key, caller.frame.getClassName());
            } else if (caller.initializesJdk) {
                keptInThisBuild.add(key);
            }
        }
    }

    private static boolean mayKeep(String key, Caller caller) {
        return !READ_AFRESH.matcher(key).matches()
                && isJdk(caller.frame)
                && !MODULES_THAT_READ_AFRESH.contains(caller.frame.getModuleName());
    }

    private static Caller caller() {
        StackTraceElement[] stack = new Throwable().getStackTrace();
        int first = 0;
        while (first < stack.length - 1
                && ACCESSORS.matcher(stack[first].getClassName()).matches()) {
            first++;
        }
        boolean initializes = false;
        for (int i = first; i < stack.length && isJdk(stack[i]); i++) {
            initializes |= stack[i].getMethodName().equals("<clinit>");
        }
        return new Caller(stack[first], initializes);
    }

    private static boolean isJdk(StackTraceElement frame) {
        return frame.getModuleName() != null
                && ModuleLayer.boot().findModule(frame.getModuleName()).isPresent();
    }
}
