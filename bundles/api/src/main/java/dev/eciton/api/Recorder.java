package dev.eciton.api;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Notes the effects of the task that the calling thread works for. The engine notes the use of properties by itself.
 * Noting an effect twice is harmless. Thread-safe.
 */
@ProviderType
public interface Recorder {
    /** The reason to give {@link #incomplete} for a failure that does not stop the build. No cache keeps such a result. */
    String WENT_ON = "went on after a failure";

    /** How a task used a file. Each concerns one name, and nothing below it. */
    enum Access {
        /** It read the file's content. */
        READ,
        /** It read the names in the folder, and may have looked at their attributes. */
        LISTED,
        /** It asked whether the file exists, or for its attributes. */
        PROBED,
        /** It made or changed the file, folder or link, or its attributes. */
        WRITTEN,
        DELETED
    }

    /** Notes a use of a file, which need not exist. */
    void file(Access access, Path file);

    /**
     * Says which files below a folder the task is after, whether or not they exist yet. {@code --jobs} then warns of
     * just those, and not of all entries of the folders that the task lists there. It still notes each listing.
     *
     * @param wanted takes a name relative to the folder, on any thread and after the task has ended too
     */
    void searched(Path folder, Predicate<Path> wanted);

    /** Notes that an environment variable was read, whether or not it is set. */
    void variable(String name);

    /** Notes that a program was started. What it does is unknown, so the task's effects are not complete. */
    void process(List<String> command);

    /** Notes that the task does something that it cannot record, as in "runs the class com.example.Filter". */
    void incomplete(String reason);

    /** Whether the user asked for reasons. A task need not word them otherwise. */
    boolean isExplaining();

    /** Says why the task does work, or none. {@code --why} shows it. */
    void explain(String reason);

    /**
     * Adds a row to a table on the page of {@code --report}. The first row makes the table. Where nobody listens, it
     * costs nothing.
     *
     * @param table its heading
     * @param cells one for each column; a {@link java.time.Duration} is shown as a time, and puts the slowest row first
     */
    void report(String table, List<String> columns, List<?> cells);
}
