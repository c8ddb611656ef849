package dev.eciton.tasks.java.internal.compile;

import dev.eciton.tasks.java.internal.incremental.Source;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the options of a forked compiler's JVM that cannot change its result, so that the warm one can stand in. */
final class HarmlessJvmOptions {
    private static final Pattern SPEED = Pattern.compile("-J-XX:(\\+Use(Serial|Parallel|G1)GC|TieredStopAtLevel=\\d)");
    private static final Pattern SIZE = Pattern.compile("-J-X(ms|mx|ss)(\\d{1,9})([kKmMgG]?)");
    private static final long MEGABYTE = 1 << 20;

    /** The heap that the compiler is taken to need: this much, and some bytes for each of its sources'. */
    private static final long BASE_HEAP = 24 * MEGABYTE;

    private static final int HEAP_PER_BYTE = 30;

    private HarmlessJvmOptions() {}

    /**
     * The size of the heap is harmless if the sources fit into it, and into this JVM's too. Where this JVM's stack is
     * too small, the compiler fails in a way that makes the task start the process after all.
     */
    static List<String> among(List<String> words, List<Source> sources, long ownHeap) {
        List<String> harmless = new ArrayList<>();
        List<String> heap = new ArrayList<>();
        long initial = 0;
        long maximum = -1;
        for (String word : words) {
            Matcher size = word.startsWith("-J-X") ? SIZE.matcher(word) : null;
            if (size == null) {
                continue;
            }
            if (SPEED.matcher(word).matches()) {
                harmless.add(word);
            } else if (size.matches() && bytes(size) >= MEGABYTE) {
                (size.group(1).equals("ss") ? harmless : heap).add(word);
                initial = size.group(1).equals("ms") ? bytes(size) : initial;
                maximum = size.group(1).equals("mx") ? bytes(size) : maximum;
            }
        }
        if (maximum < 0 || (initial <= maximum && need(sources) <= Math.min(maximum, ownHeap))) {
            harmless.addAll(heap);
        }
        return harmless;
    }

    private static long bytes(Matcher size) {
        int unit = size.group(3).isEmpty() ? 0 : 1 + "kmg".indexOf(size.group(3).toLowerCase(Locale.ROOT));
        return Long.parseLong(size.group(2)) << (10 * unit);
    }

    private static long need(List<Source> sources) {
        long need = BASE_HEAP;
        for (Source source : sources) {
            need += HEAP_PER_BYTE * new File(source.file()).length();
        }
        return need;
    }
}
