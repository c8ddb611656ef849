package dev.eciton.api.cache;

import java.io.IOException;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What a {@link Cacheable} task's result depends on, and where it goes. The order of the calls counts. The cache itself
 * adds the task's element with its properties expanded, its code, the JDK, the encoding and the locale, and each other
 * file, property and variable that the task records as read while it executes. Not thread-safe.
 */
@ProviderType
public interface Work {
    /** A setting that the element does not show, such as one that comes from a reference. It may name files. */
    void value(String name, String value);

    /** A file by its content, or a folder by all below it. It need not exist. */
    void input(Path location) throws IOException;

    /**
     * A file or folder of which only a part matters, as a jar's API does to a compiler.
     *
     * @param fingerprint changes whenever that part does; it stands for every use of a file at or below the location
     */
    void input(Path location, String fingerprint) throws IOException;

    /** A file that the task writes, or a folder in which it writes files. Other tasks may write there too. */
    void output(Path location);
}
