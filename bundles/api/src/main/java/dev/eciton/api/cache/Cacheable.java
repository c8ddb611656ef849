package dev.eciton.api.cache;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A task whose result the output cache may restore in place of calling {@code execute()}. A result is stored only if the
 * task's effects are complete. Where there is no cache, none of these methods is called.
 */
@ConsumerType
public interface Cacheable {
    /**
     * Says what the result depends on and where it goes. It is called once the task is bound, and changes no file.
     *
     * @return false to execute without the cache, say because the outputs are up to date
     */
    boolean describe(Work work) throws IOException;

    /**
     * The files that make up the result, once the task has executed. A task that leaves up-to-date files alone adds
     * those.
     *
     * @param written the files that it wrote and that still exist
     */
    default Collection<Path> outputs(Collection<Path> written) throws IOException {
        return written;
    }

    /** What to store beside the files for {@link #restored}, once the task has executed. It holds no absolute path. */
    default byte[] state() throws IOException {
        return new byte[0];
    }

    /**
     * Called in place of {@code execute()}, when the files are in place and before the properties are set. If it
     * throws, the task executes after all.
     */
    default void restored(byte[] state) throws IOException {}

    /**
     * Whether two contents of an output differ only in what varies with each run, such as a time stamp. {@code
     * --verify-cache} asks this before it fails.
     */
    default boolean isEquivalent(Path output, byte[] stored, byte[] made) {
        return false;
    }
}
