package dev.eciton.tasks.test.internal.run;

import dev.eciton.tasks.java.jvm.Jvm;
import dev.eciton.tasks.java.jvm.JvmOptions;
import dev.eciton.tasks.java.jvm.Permissions;
import java.io.File;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How the JVM of some tests is to be.
 *
 * @param classPath the entries that exist
 * @param forked how to start it, or null for the JVM of the build
 */
public record Setup(
        JvmOptions options,
        List<String> classPath,
        @Nullable Forked forked,
        Embedded embedded) {
    /** A JVM of the tests' own. A timeout of zero is none. */
    public record Forked(
            Jvm jvm, File dir, Map<String, String> variables, boolean newEnvironment, long timeoutMillis) {}

    /**
     * Tests in the JVM of the build.
     *
     * @param reloading whether each class gets a class loader of its own
     * @param restoring whether system properties are put back after each class
     */
    public record Embedded(@Nullable Permissions permissions, boolean reloading, boolean restoring) {}
}
