package dev.eciton.daemon.internal.leftover;

import dev.eciton.daemon.internal.jvm.Collector;
import dev.eciton.daemon.internal.jvm.JdkInternals;
import dev.eciton.daemon.internal.jvm.JvmState;
import dev.eciton.daemon.internal.jvm.Memory;
import dev.eciton.daemon.internal.jvm.OutOfMemory;
import dev.eciton.daemon.internal.jvm.Threads;
import dev.eciton.protocol.Identity;
import dev.eciton.protocol.ProcessFolder;
import java.io.File;
import java.io.IOException;
import java.lang.management.ClassLoadingMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.osgi.framework.BundleContext;

/**
 * Decides whether the JVM is as good as new after a build, in two steps. {@link #clearUp} comes before the client's
 * answer: it is quick, and finds all that another process could notice. {@link #prove} comes after it, and before the next
 * build. Both do next to nothing after a build that ran no foreign code. For one build at a time.
 */
public final class Leftovers {
    private static final Duration CLEARING_LIMIT = Duration.ofSeconds(30);
    private static final Duration SEARCH_LIMIT = Duration.ofSeconds(2);

    /** The longest wait for the JVM's other threads, such as cleaners and compilers, to let go of something. */
    private static final Duration REST_LIMIT = Duration.ofSeconds(3);

    /** How many more threads, or open files, a daemon may come to have than at its start. */
    private static final int MOST_GROWTH = 256;

    private final JdkInternals jdk;
    private final Collector collector;
    private final Memory memory;
    private final OutOfMemory outOfMemory;
    private final IntPredicate reserved;
    private final List<String> ownFolders;
    private final DeployedLibraries deployed;
    private final ClassLoadingMXBean classes = ManagementFactory.getClassLoadingMXBean();
    private final WatchedProperties properties;
    private final Map<String, String> process = ProcessFolder.self().heritage();
    private final Baseline first;
    private volatile Baseline baseline;
    private JvmState state;
    private ForeignCode foreign = new ForeignCode();
    private boolean suspect;
    private long loaded;
    private long unloaded;
    private long collections;

    /** The JVM as it is while clean. */
    private record Baseline(List<Snapshot> snapshots, OpenFiles files, LiveThreads threads, ExitWork exitWork) {}

    /**
     * Takes the JVM as it is now for clean.
     *
     * @param reserved the descriptors that are lent to clients
     */
    public Leftovers(
            BundleContext context,
            JdkInternals jdk,
            Collector collector,
            Memory memory,
            WatchedProperties properties,
            IntPredicate reserved)
            throws IOException {
        this.jdk = jdk;
        this.collector = collector;
        this.memory = memory;
        this.properties = properties;
        this.reserved = reserved;
        outOfMemory = new OutOfMemory(jdk, collector);
        String userHome = new File(context.getProperty("eciton.user.home")).getCanonicalPath();
        ownFolders = List.of(userHome + "/cache/", userHome + "/daemon/");
        deployed =
                new DeployedLibraries(context, new File(context.getProperty("eciton.home")), this::acceptPresentState);
        state = new JvmState();
        first = takeBaseline();
        baseline = first;
    }

    /** Takes what deployed libraries have set up for part of the clean JVM. */
    public void acceptPresentState() {
        baseline = takeBaseline();
    }

    /** Whether classes can be loaded that a build may never need. */
    public boolean hasRoomToSpare() {
        return !memory.isMetaspaceLimited();
    }

    /** Notes the state before a build. */
    public void begin() {
        state = new JvmState();
        loaded = classes.getTotalLoadedClassCount();
        unloaded = classes.getUnloadedClassCount();
        collections = memory.collections();
    }

    /** Starts to watch the system properties, once they are as the build is to find them. */
    public void watchProperties() {
        properties.begin();
    }

    /** System properties that the build has set in vain, where a fresh process would have heeded them. */
    public List<String> propertiesSetTooLate() {
        return properties.setTooLate();
    }

    /**
     * Does what a JVM does at its exit, puts back what can be put back, and gives the reasons to take no further build.
     *
     * @param leftThreads whether the engine has found threads that the build should have ended
     */
    public List<String> clearUp(boolean leftThreads) {
        boolean bundlesChanged = deployed.takeChange();
        // A JVM that keeps no counts gives a negative one.
        boolean newClasses = bundlesChanged || loaded < 0 || loaded != classes.getTotalLoadedClassCount();
        foreign = newClasses ? new ForeignCode(jdk.loadedClasses()) : new ForeignCode();
        suspect = !foreign.isEmpty()
                || bundlesChanged
                || deployed.arePresent()
                || unloaded != classes.getUnloadedClassCount();
        Findings findings = new Findings(foreign::names, !deployed.arePresent());
        outOfMemory.constructed().ifPresent(kind -> findings.add(ranOut(kind)));
        if (leftThreads) {
            findings.add("a build left threads behind");
        }
        if (newClasses && jdk.agent().isEmpty()) {
            findings.add("it has no agent to tell which classes a build left");
        }
        baseline.exitWork.perform(findings);
        properties.end(findings);
        state.restore();
        if (jdk.peek("java.net.InetAddress", "cache") instanceof Map<?, ?> addresses) {
            addresses.clear();
        }
        if (suspect || leftThreads) {
            baseline.threads.compare(foreign, leftThreads, findings);
            putBack(findings);
            findObstacles(findings);
        }
        return findings.reasons();
    }

    /**
     * Shows that the build's classes are gone and that memory is not short, or gives the reasons to take no further build.
     *
     * @param unhurried whether there is time to find out what holds classes that are not gone
     */
    public List<String> prove(BooleanSupplier unhurried) {
        Findings findings = new Findings(foreign::names, false);
        if (suspect || collections != memory.collections()) {
            outOfMemory.counted().ifPresent(kind -> findings.add(ranOut(kind)));
        }
        if (findings.reasons().isEmpty() && !collectForeignCode()) {
            findings.add(
                    searchPin(unhurried).orElseGet(() -> foreign.survivors() + " left classes that are still in use"));
        }
        if (suspect || Threads.hadChildrenLately()) {
            processChange().ifPresent(what -> findings.left("a change of the process's " + what, null));
        }
        memory.shortage().ifPresent(kind -> findings.add("it is short of memory (" + kind + ")"));
        if (suspect && findings.reasons().isEmpty()) {
            acceptPresentState();
            if (baseline.threads.count() > first.threads.count() + MOST_GROWTH
                    || baseline.files.count() > first.files.count() + MOST_GROWTH) {
                findings.add("its builds have left ever more threads or open files");
            }
        }
        return findings.reasons();
    }

    /** What has been changed in the process, by native code or by another process such as {@code renice}. */
    public Optional<String> processChange() {
        return Optional.ofNullable(Identity.difference(ProcessFolder.self().heritage(), process));
    }

    private String ranOut(String kind) {
        return "it ran out of memory (" + kind + ")" + (foreign.isEmpty() ? "" : " in a build with " + foreign.names());
    }

    private Baseline takeBaseline() {
        return new Baseline(
                List.of(new Logging(jdk), new ManagedBeans(jdk), new Registrations(jdk), new JdkSettings(jdk)),
                new OpenFiles(reserved, ownFolders),
                new LiveThreads(jdk),
                new ExitWork(jdk));
    }

    /** Closing a handler or unregistering a bean runs foreign code, which may hang or mark its thread. */
    private void putBack(Findings findings) {
        Findings own = new Findings(foreign::names, findings.mayUndo());
        Thread clearing = Threads.start("eciton-daemon-clearing", () -> {
            try {
                for (Snapshot snapshot : baseline.snapshots) {
                    snapshot.compare(own);
                }
                foreign.release(jdk, own);
            } catch (Exception | Error e) {
                own.left("something that could not be cleared up (" + e + ")", null);
            }
        });
        Threads.await(clearing, CLEARING_LIMIT);
        if (clearing.isAlive()) {
            findings.left("something that hangs when it is closed", null);
        } else {
            own.reasons().forEach(findings::add);
        }
    }

    /** A stream that was merely dropped is closed when it is collected, and a child's when the JDK hears of its end. */
    private void findObstacles(Findings findings) {
        List<String> obstacles = baseline.files.obstacles();
        if (!obstacles.isEmpty()) {
            pause(1);
            obstacles = baseline.files.obstacles();
        }
        for (Runnable collection : List.<Runnable>of(collector::collect, collector::collectSoftReferences)) {
            if (!obstacles.isEmpty() && findings.reasons().isEmpty()) {
                collection.run();
                awaitRest(() -> baseline.files.obstacles().isEmpty());
                obstacles = baseline.files.obstacles();
            }
        }
        obstacles.forEach(obstacle -> findings.left(obstacle, null));
    }

    /** The first collection spares the caches that make a daemon fast. The last comes when no other thread is at work. */
    private boolean collectForeignCode() {
        if (!foreign.isGone()) {
            collector.collect();
        }
        if (!foreign.isGone()) {
            pause(5);
            collector.collectSoftReferences();
        }
        if (!foreign.isGone()) {
            pause(50);
            awaitRest(foreign::isGone);
            collector.collectSoftReferences();
        }
        return foreign.isGone();
    }

    private Optional<String> searchPin(BooleanSupplier unhurried) {
        try {
            return new PinSearch(jdk.raw(), foreign).find(jdk.loadedClasses(), SEARCH_LIMIT, unhurried);
        } catch (ReflectiveOperationException | RuntimeException | OutOfMemoryError e) {
            return Optional.empty();
        }
    }

    private static void awaitRest(BooleanSupplier needless) {
        ProcessFolder.awaitRest(System.nanoTime() + REST_LIMIT.toNanos(), needless);
    }

    private static void pause(int millis) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
    }
}
