package dev.eciton.daemon.internal.leftover;

import dev.eciton.daemon.internal.jvm.Initializers;
import dev.eciton.daemon.internal.jvm.JdkHook;
import dev.eciton.daemon.internal.jvm.JdkInternals;
import java.io.IOException;
import java.lang.management.ClassLoadingMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.logging.LogManager;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The daemon's system properties. The JDK reads hundreds of settings only once, so restoring a property does not undo
 * it, and setting one may come too late. Whenever the JDK reads one that a build has changed, it is taken to have kept
 * it. When a build sets one that the JDK has read before that build, the JDK is made to read it again. Either costs the
 * daemon.
 */
public final class WatchedProperties extends Properties {
    private static final long serialVersionUID = 1L;
    private static final int MOST_KEYS = 4096;
    private static final String LOG_MANAGER = "java.util.logging.LogManager";
    private static final String LOG_CONFIGURATION = "java.util.logging.config.";

    /** Classes that only pass a property on, or a call, as reflection and {@code forEach} do. */
    private static final Pattern ACCESSORS =
            Pattern.compile("java\\.lang\\.(System|Boolean|Integer|Long|Iterable|reflect\\.Method)"
                    + "|jdk\\.internal\\.reflect\\.\\w*Accessor\\w*"
                    + "|java\\.util\\.(stream\\.|(\\w+\\.)?\\w*(Map|List|Set|Hashtable|Iterator|Collections|Spliterators|Optional)\\b).*"
                    + "|java\\.util\\.Properties|java\\.security\\.AccessController|sun\\.security\\.action\\..*|"
                    + Pattern.quote(WatchedProperties.class.getName()) + ".*");

    /** What the JDK reads afresh for each use, or is put back with the rest of the JVM's state. */
    private static final Pattern READ_AFRESH = Pattern.compile(
            ".*[pP]roxy(Host|Hosts|Port|Set)|java\\.class\\.path|user\\.(dir|timezone)|java\\.awt\\.headless|jdbc\\.drivers");

    /** The names of the JDK's settings, without those that only describe the JVM. */
    private static final Pattern SETTINGS = Pattern.compile("(javax|jdk|com\\.sun|https?|ftp)\\..*"
            + "|java\\.(?!home|version|vendor|vm\\.|runtime|specification|class\\.|library).*"
            + "|sun\\.(?!arch|boot|cpu|java\\.|jnu|os\\.).*");

    private static final Set<String> MODULES_THAT_READ_AFRESH = Set.of("java.xml", "jdk.compiler", "jdk.javadoc");

    private final transient JdkInternals jdk;
    private final transient ClassLoadingMXBean classes = ManagementFactory.getClassLoadingMXBean();
    private final transient Map<Object, Object> atStart = new ConcurrentHashMap<>();

    /** For each key, how many classes the JVM had loaded when its reader was last looked for. */
    private final transient Map<String, Long> looked = new ConcurrentHashMap<>();

    /** For each key, the classes of the JDK that have read it for good: since this build began, and before. */
    private final transient Map<String, Set<String>> keptLately = new ConcurrentHashMap<>();

    private final transient Map<String, Set<String>> keptEarlier = new ConcurrentHashMap<>();
    private final transient Map<String, String> setters = new ConcurrentHashMap<>();
    private final transient Map<String, String> readers = new ConcurrentHashMap<>();
    private final transient Set<String> setInVain = ConcurrentHashMap.newKeySet();
    private transient volatile @Nullable Properties standIn;
    private transient volatile boolean watching;

    /** Who asked for a property, and the classes of the JDK whose initializers wait for it, the innermost first. */
    private record Caller(StackTraceElement frame, List<String> initializers) {}

    private WatchedProperties(JdkInternals jdk) {
        this.jdk = jdk;
        putAll(System.getProperties());
        // Loads what watching needs, since loading a class can ask for a property.
        isWorthALook("java.");
        mayKeep("", caller());
        keepers(keptLately, "").clear();
    }

    /** Makes these the JVM's system properties. */
    public static WatchedProperties install(JdkInternals jdk) {
        WatchedProperties properties = new WatchedProperties(jdk);
        System.setProperties(properties);
        JdkHook.afterEachCall(jdk, System.class, "setProperties", properties::replacedBy);
        return properties;
    }

    void begin() {
        keptLately.forEach((key, keepers) -> keepers(keptEarlier, key).addAll(keepers));
        for (Map<?, ?> each : List.of(keptLately, atStart, setters, readers)) {
            each.clear();
        }
        setInVain.clear();
        atStart.putAll(this);
        watching = true;
    }

    void end(Findings findings) {
        watching = false;
        replacedBy(this);
        readers.forEach((key, reader) -> findings.add(setters.getOrDefault(key, "a build") + " set the system property "
                + key + ", which " + reader + " may have kept"));
        // A fresh process ignores this setting too. Here the next such build would be taken to have set it in time.
        setters.forEach((key, setter) -> {
            if (!readers.containsKey(key) && (keptLately.containsKey(key) || keptEarlier.containsKey(key))) {
                findings.add(setter + " set the system property " + key + ", which the JDK had read before");
            }
        });
    }

    /** Properties that the JDK read for good before this build set them, and could not be made to read again. */
    List<String> setTooLate() {
        return setInVain.stream().sorted().toList();
    }

    @Override
    public @Nullable String getProperty(String key) {
        String value = super.getProperty(key);
        boolean changed = watching && !Objects.equals(value, atStart.get(key));
        if (changed ? !readers.containsKey(key) : isWorthALook(key)) {
            noteReader(key, changed);
        }
        return value;
    }

    @Override
    public synchronized @Nullable Object put(Object key, Object value) {
        Object before = super.put(key, value);
        noteSetter(key, value);
        return before;
    }

    @Override
    public synchronized @Nullable Object putIfAbsent(Object key, Object value) {
        return containsKey(key) ? get(key) : put(key, value);
    }

    @Override
    public synchronized void putAll(Map<?, ?> values) {
        for (Map.Entry<?, ?> entry : values.entrySet()) {
            put(entry.getKey(), entry.getValue());
        }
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

    /** Finding the reader takes a stack trace. No class is initialized without one being loaded. */
    private boolean isWorthALook(String key) {
        long loaded = classes.getTotalLoadedClassCount();
        Long before = looked.size() < MOST_KEYS ? looked.put(key, loaded) : looked.replace(key, loaded);
        return before == null ? looked.containsKey(key) : before != loaded && isSetting(key);
    }

    private void noteReader(String key, boolean changed) {
        Caller caller = caller();
        if (!mayKeep(key, caller)) {
            return;
        }
        if (changed) {
            readers.put(key, caller.frame.getClassName());
        } else if (key.startsWith(LOG_CONFIGURATION)) {
            keepers(keptLately, key).add(LOG_MANAGER);
        } else if (!caller.initializers.isEmpty()) {
            keepers(keptLately, key).addAll(caller.initializers);
        }
    }

    private void noteSetter(Object key, Object value) {
        if (!watching || !(key instanceof String name) || value.equals(atStart.get(key))) {
            return;
        }
        StackTraceElement setter = caller().frame;
        if (isJdk(setter)) {
            atStart.put(key, value);
        } else if (setters.putIfAbsent(name, setter.getClassName()) == null) {
            for (String keeper : keptEarlier.getOrDefault(name, Set.of())) {
                readers.put(name, keeper);
                if (!isSetting(name) || !readAgain(name, keeper)) {
                    setInVain.add(name);
                }
            }
        }
    }

    private boolean readAgain(String key, String keeper) {
        if (!key.startsWith(LOG_CONFIGURATION)) {
            return Initializers.runAgain(jdk, keeper);
        }
        try {
            LogManager.getLogManager().readConfiguration();
            return true;
        } catch (IOException notThereYet) {
            return false;
        }
    }

    /** While another object stands in for this one, nothing shows who reads it. So any setting in it counts as kept. */
    private void replacedBy(@Nullable Object next) {
        Properties last = standIn;
        standIn = watching && next instanceof Properties other && !(other instanceof WatchedProperties) ? other : null;
        for (Properties each : Arrays.asList(last, standIn)) {
            if (each != null) {
                for (Map.Entry<Object, Object> entry : each.entrySet()) {
                    noteStandIn(entry.getKey(), entry.getValue());
                }
            }
        }
    }

    private void noteStandIn(Object key, Object value) {
        if (key instanceof String name && isSetting(name) && !value.equals(atStart.get(key))) {
            noteSetter(name, value);
            readers.putIfAbsent(name, "the JDK");
        }
    }

    private static Set<String> keepers(Map<String, Set<String>> kept, String key) {
        return kept.computeIfAbsent(key, unknown -> new CopyOnWriteArraySet<>());
    }

    private static boolean isSetting(String key) {
        return SETTINGS.matcher(key).matches() && !READ_AFRESH.matcher(key).matches();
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
                && !isInitializer(stack[first])
                && ACCESSORS.matcher(stack[first].getClassName()).matches()) {
            first++;
        }
        List<String> initializers = new ArrayList<>();
        for (int i = first; i < stack.length && isJdk(stack[i]); i++) {
            String name = stack[i].getClassName();
            // One in the same package is likely to keep what it works out from the setting.
            if (isInitializer(stack[i])
                    && (initializers.isEmpty() || packageOf(name).equals(packageOf(initializers.get(0))))) {
                initializers.add(name);
            }
        }
        return new Caller(stack[first], initializers);
    }

    private static String packageOf(String className) {
        return className.substring(0, className.lastIndexOf('.') + 1);
    }

    private static boolean isInitializer(StackTraceElement frame) {
        return frame.getMethodName().equals("<clinit>");
    }

    private static boolean isJdk(StackTraceElement frame) {
        return frame.getModuleName() != null
                && ModuleLayer.boot().findModule(frame.getModuleName()).isPresent();
    }
}
