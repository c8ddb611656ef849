package dev.eciton.api;

import java.io.File;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One run of the engine, with all its projects. Builds run side by side in one JVM, so a task takes the environment,
 * the working folder and the standard streams from here, never from the process. Thread-safe.
 */
@ProviderType
public interface Build {
    /** Unique among the builds of one engine. */
    long getId();

    /** When it began, before any file was read, in milliseconds since the epoch. */
    long getStartTime();

    /** The folder in which the user started the build. */
    File getWorkingDir();

    Map<String, String> getEnvironment();

    /** The build's standard input, or nothing if it may not read any. */
    Optional<InputStream> getInput();

    /** Whether independent work should go on after a failure. */
    boolean isKeepGoing();

    /** How many pieces of independent work the user allows at once, by default 1. */
    int getJobs();

    /**
     * An option that the engine passes on to tasks, by its flag without the dashes, as {@code timestamps}. One that
     * takes no value gives the empty string.
     *
     * <p>{@code targets} has the targets that were asked for by name, with commas between them.
     */
    Optional<String> getOption(String name);

    /** The folder for state that outlives the build and can be made again. It may not exist, or not be writable. */
    Optional<Path> getCacheDir();

    /** Where tasks note their effects. */
    Recorder getRecorder();

    /** Whether the build is to stop. Cancelling also interrupts its threads, and no further task starts. */
    boolean isCancelled();

    /** The classes and resources that need no class path: the JDK's, {@code -lib}'s and the installed libraries'. */
    ClassSpace getClassSpace();

    /**
     * The classes of a class path, in a generated bundle that also sees Eciton's API. The same content gives the same
     * bundle throughout the build, which closes it.
     */
    ClassSpace getClassSpace(List<Path> classPath);

    /** A new bundle for a class path that sees only the JDK and has fresh static state. The caller closes it. */
    ClassSpace openIsolatedClassSpace(List<Path> classPath);

    /** The jars that a task's source is compiled against: Eciton's API, {@code -lib}, and Ant's if it is bridged. */
    List<Path> getRuntimeClassPath();

    /**
     * Runs work with other streams behind {@code System.in}, {@code System.out} and {@code System.err}, for this
     * thread and those that it starts. Null leaves a stream as it is.
     */
    void withStreams(@Nullable InputStream in, @Nullable OutputStream out, @Nullable OutputStream err, Runnable work);

    /** Tells whoever watches the build that its result depends on a file, or on a folder and all below it. */
    void fileRead(Path file);

    /** Tells whoever watches the build that it made, changed or removed a file, or a folder and all below it. */
    void fileWritten(Path file);

    /** The one object of a class that lives as long as this build, made on first use. */
    <T> T getState(Class<T> key, Supplier<? extends T> factory);

    /**
     * The one object of a class that all builds of this engine share, made on first use. It goes with the engine or
     * with the class's bundle. It must be thread-safe, and keep nothing of a build.
     */
    <T> T getSharedState(Class<T> key, Supplier<? extends T> factory);

    /**
     * Adds work for when the targets have run or failed, before threads that are left are counted and the finished event
     * is sent. It gets the failure, or null. What it throws fails a build that has not failed yet.
     */
    void beforeFinish(Consumer<@Nullable BuildException> work);

    /** Closes a resource when the build has finished, however it ends. The last one added is closed first. */
    void onClose(AutoCloseable resource);
}
