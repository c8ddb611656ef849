package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.tasks.java.internal.analysis.Processors;
import dev.eciton.tasks.java.internal.state.FileHashes;
import dev.eciton.types.state.Digest;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The compiler that a task asks for. */
public interface Compiler {
    /** Changes whenever its results may, for the same arguments. */
    Digest identity(FileHashes hashes);

    /** The jars and folders of its own code, beside the JDK. */
    default List<String> code() {
        return List.of();
    }

    /** Whether it is this JDK's. */
    boolean isOwn();

    /** Why this JVM's compiler cannot stand in for it, as in "the compiler is of another JDK", or null if it can. */
    @Nullable
    String obstacle(Processors processors);

    /** Logs that some sources are compiled. */
    void announce(List<String> files);

    /**
     * Compiles to the disk, and logs the messages.
     *
     * @param classPath to use in place of the task's, if any
     * @return whether there were no errors
     */
    boolean compile(List<String> files, @Nullable List<String> classPath) throws IOException;
}
