package dev.eciton.daemon.internal;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Tells when a daemon holds too much, and gives back what it does not need. */
final class Memory {
    private static final double FULL_HEAP = 0.6;
    private static final long MOST_NON_HEAP_BYTES = 512L << 20;
    private static final double LEAST_FREE_ON_MACHINE = 0.03;

    /** Cheap unless the heap looks full, in which case it collects to be sure. */
    boolean isHeapShort() {
        if (isHeapFull()) {
            release();
        }
        return isHeapFull();
    }

    /** Collects garbage, which unloads the classes of finished builds and shrinks the heap. */
    void release() {
        System.gc();
    }

    /** Whether classes and compiled code have piled up. Meaningful after {@link #release}. */
    boolean hasTooManyClasses() {
        return ManagementFactory.getMemoryMXBean().getNonHeapMemoryUsage().getUsed() > MOST_NON_HEAP_BYTES;
    }

    /** Whether the machine has better uses for the daemon's memory. Known only on Linux. */
    boolean isMachineShort() {
        try {
            List<String> lines = Files.readAllLines(Path.of("/proc/meminfo"));
            return kilobytes(lines, "MemAvailable:") < kilobytes(lines, "MemTotal:") * LEAST_FREE_ON_MACHINE;
        } catch (IOException | NumberFormatException unknown) {
            return false;
        }
    }

    private static long kilobytes(List<String> lines, String key) {
        return Long.parseLong(lines.stream()
                .filter(line -> line.startsWith(key))
                .findFirst()
                .orElse("")
                .replaceAll("[^0-9]", ""));
    }

    private static boolean isHeapFull() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.totalMemory() - runtime.freeMemory() > runtime.maxMemory() * FULL_HEAP;
    }
}
