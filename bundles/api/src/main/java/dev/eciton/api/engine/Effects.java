package dev.eciton.api.engine;

import dev.eciton.api.Recorder.Access;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;

/** What one run of a task read and changed. Immutable. */
@ProviderType
public interface Effects {
    /** The files that it used in one way, absolute. */
    Set<Path> files(Access access);

    /** The properties that it asked for, set or not. Those that it only copied to a sub-build count where they are used. */
    Set<String> propertiesRead();

    /** Whether it asked which properties there are, so that a new one may change its result. */
    boolean listsProperties();

    Set<String> propertiesSet();

    /** The environment variables that it asked for. */
    Set<String> variables();

    /** The command of each program that it started. */
    List<List<String>> processes();

    /** Why the task may have done more than this. Empty if its effects are complete. */
    List<String> gaps();
}
