package dev.eciton.api.engine;

import dev.eciton.api.Build;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ConsumerType;

/** Hears which files a build uses. Paths are absolute, may not exist, and may be reported many times. Thread-safe. */
@ConsumerType
public interface FileObserver {
    /** See {@link Build#fileRead}. */
    void read(Path file);

    /** See {@link Build#fileWritten}. */
    void written(Path file);

    /** A file or folder that an attribute names, which its task may read, write or merely refer to. */
    void named(Path file);
}
