package dev.eciton.api.engine;

import dev.eciton.api.Build;
import dev.eciton.api.Recorder;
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

    /** A use that a task notes with the {@link Recorder}. By default it goes to the nearest of the other methods. */
    default void used(Recorder.Access access, Path file) {
        switch (access) {
            case READ, LISTED -> read(file);
            case WRITTEN, DELETED -> written(file);
            case PROBED -> named(file);
        }
    }
}
