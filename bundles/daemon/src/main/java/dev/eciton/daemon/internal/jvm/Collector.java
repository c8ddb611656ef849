package dev.eciton.daemon.internal.jvm;

import java.lang.management.ManagementFactory;
import java.lang.ref.SoftReference;
import java.lang.reflect.Field;
import java.util.Optional;

/** Collects garbage on demand, and asks the JVM about itself, as {@code jcmd} would. */
public final class Collector {
    private static final String COMMANDS = "com.sun.management.internal.DiagnosticCommandImpl";
    private static final long AGES = 1L << 40;
    private static final long LONGEST_ARRAY = Integer.MAX_VALUE - 8L;

    private final JdkInternals jdk;
    private int provoked;

    public Collector(JdkInternals jdk) {
        this.jdk = jdk;
    }

    /** A full collection, which unloads classes. It takes place even under {@code -XX:+DisableExplicitGC}. */
    public void collect() {
        if (command("GC.run").isEmpty()) {
            System.gc();
        }
    }

    /** A full collection that also empties the caches that hold on by soft references. */
    public void collectSoftReferences() {
        SoftReference<Object> witness = new SoftReference<>(new Object());
        try {
            // Up to JDK 17, the collector judges a soft reference's age by this field.
            Field clock = jdk.field(SoftReference.class, "clock");
            long time = clock.getLong(null);
            clock.setLong(null, time + AGES);
            collect();
            clock.setLong(null, time);
        } catch (ReflectiveOperationException closed) {
            collect();
        }
        if (witness.get() != null) {
            askForTooMuch();
        }
    }

    /** How many errors this class has provoked, which the JVM counts like any other. */
    int provoked() {
        return provoked;
    }

    /** The output of a diagnostic command, if the JVM can be asked. */
    Optional<String> command(String line) {
        try {
            // This loads the native part.
            Class.forName("com.sun.management.internal.PlatformMBeanProviderImpl", true, null);
            Object commands = jdk.method(COMMANDS, "getDiagnosticCommandMBean").invoke(null);
            return Optional.of((String) jdk.method(COMMANDS, "executeDiagnosticCommand", String.class)
                    .invoke(commands, line));
        } catch (ReflectiveOperationException | RuntimeException unavailable) {
            return Optional.empty();
        }
    }

    /** A JVM clears every soft reference before it refuses memory. Not if the user has asked it to act on that. */
    private void askForTooMuch() {
        if (Runtime.getRuntime().maxMemory() < LONGEST_ARRAY * Long.BYTES
                && ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                        .noneMatch(option -> option.contains("OnOutOfMemoryError"))) {
            try {
                long[] impossible = new long[(int) LONGEST_ARRAY];
                throw new IllegalStateException(
                        "The heap took " + impossible.length + " longs, which is over its limit");
            } catch (OutOfMemoryError expected) {
                provoked++;
            }
        }
    }
}
