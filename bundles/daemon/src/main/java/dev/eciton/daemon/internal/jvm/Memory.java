package dev.eciton.daemon.internal.jvm;

import dev.eciton.protocol.ProcessFolder;
import dev.eciton.protocol.SmallFiles;
import java.io.File;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Tells when a daemon is near one of its limits. */
public final class Memory {
    private static final double FULL_HEAP = 0.6;

    /** The next build may need as much again as stays loaded. */
    private static final double FULL_METASPACE = 0.5;

    private static final long MOST_METASPACE_BYTES = 512L << 20;
    private static final double LEAST_FREE_ON_MACHINE = 0.03;
    private static final Duration FREEING_LIMIT = Duration.ofSeconds(1);

    private final JdkInternals jdk;
    private final Collector collector;
    private final List<GarbageCollectorMXBean> collectors = ManagementFactory.getGarbageCollectorMXBeans();
    private final List<MemoryPoolMXBean> classPools = ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> List.of("Metaspace", "Compressed Class Space").contains(pool.getName()))
            .toList();

    public Memory(JdkInternals jdk, Collector collector) {
        this.jdk = jdk;
        this.collector = collector;
    }

    /** The kind of memory that is short. Cheap unless one looks so, in which case it collects to be sure. */
    public Optional<String> shortage() {
        if (fullPart().isPresent()) {
            collector.collect();
            // Another thread frees the direct buffers.
            ProcessFolder.awaitRest(
                    System.nanoTime() + FREEING_LIMIT.toNanos(),
                    () -> fullPart().isEmpty());
        }
        return fullPart();
    }

    /** How many collections there have been. The JVM does not run out of heap or metaspace without one. */
    public long collections() {
        long count = 0;
        for (GarbageCollectorMXBean each : collectors) {
            count += each.getCollectionCount();
        }
        return count;
    }

    public boolean isMetaspaceLimited() {
        return classPools.stream().allMatch(pool -> pool.getUsage().getMax() >= 0);
    }

    /** Gives back to the system what finished builds no longer need. */
    public void release() {
        collector.collect();
    }

    /** Whether the machine has better uses for the daemon's memory. Known only on Linux. */
    public boolean isMachineShort() {
        String info = SmallFiles.read(new File("/proc/meminfo"));
        try {
            return kilobytes(info, "MemAvailable") < kilobytes(info, "MemTotal") * LEAST_FREE_ON_MACHINE;
        } catch (NumberFormatException unknown) {
            return false;
        }
    }

    private static long kilobytes(String info, String key) {
        return Long.parseLong(SmallFiles.value(info, key).replace(" kB", ""));
    }

    private Optional<String> fullPart() {
        Runtime runtime = Runtime.getRuntime();
        if (runtime.totalMemory() - runtime.freeMemory() > runtime.maxMemory() * FULL_HEAP) {
            return Optional.of("heap");
        }
        if (jdk.peek("java.nio.Bits", "TOTAL_CAPACITY") instanceof Number used
                && jdk.peek("jdk.internal.misc.VM", "directMemory") instanceof Number limit
                && used.longValue() > limit.longValue() * FULL_HEAP) {
            return Optional.of("direct buffers");
        }
        for (MemoryPoolMXBean pool : classPools) {
            MemoryUsage usage = pool.getUsage();
            if (usage.getUsed() > (usage.getMax() < 0 ? MOST_METASPACE_BYTES : usage.getMax() * FULL_METASPACE)) {
                return Optional.of("metaspace");
            }
        }
        return Optional.empty();
    }
}
