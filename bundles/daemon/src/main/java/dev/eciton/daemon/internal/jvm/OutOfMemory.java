package dev.eciton.daemon.internal.jvm;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Knows whether the JVM has run out of any kind of memory, even if a task swallowed the error. The JVM counts the errors
 * that it has made in advance, for heap, metaspace and stack. All others, as for direct buffers and threads, pass through the
 * error's constructor, which is changed to leave a trace.
 */
public final class OutOfMemory {
    private static final Pattern COUNT =
            Pattern.compile("OutOfMemoryError (\\w+)_errors=(\\d+)|full_count=[1-9]|StackOverflowErrors=[1-9]");

    private final Collector collector;
    private volatile @Nullable Object last;

    public OutOfMemory(JdkInternals jdk, Collector collector) {
        this.collector = collector;
        JdkHook.afterEachCall(jdk, OutOfMemoryError.class, "<init>", error -> last = error);
        // Links the hook now, while there is memory for it.
        last = new OutOfMemoryError("");
        last = null;
    }

    /** The kind of memory that Java code or the system has refused since the last call. Costs nothing to ask. */
    public Optional<String> constructed() {
        if (!(last instanceof OutOfMemoryError error)) {
            return Optional.empty();
        }
        // Its stack trace would keep the build's classes alive.
        last = null;
        return isSpare(error)
                ? Optional.empty()
                : Optional.of(Objects.toString(error.getMessage(), "of an unknown kind"));
    }

    /** The kind of memory that the JVM has refused. Takes a few milliseconds. */
    public Optional<String> counted() {
        Matcher count = COUNT.matcher(collector.command("VM.info").orElse(""));
        while (count.find()) {
            if (count.group(1) == null) {
                return Optional.of(count.group().startsWith("Stack") ? "a thread's stack" : "code cache");
            }
            if (Long.parseLong(count.group(2)) > (count.group(1).equals("java_heap") ? collector.provoked() : 0)) {
                return Optional.of(count.group(1).replace('_', ' '));
            }
        }
        return Optional.empty();
    }

    /** Some libraries make one in advance, for when there is no memory to. */
    private static boolean isSpare(OutOfMemoryError error) {
        StackTraceElement[] stack = error.getStackTrace();
        return stack.length > 0 && stack[0].getMethodName().equals("<clinit>");
    }
}
