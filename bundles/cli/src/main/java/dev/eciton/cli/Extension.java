package dev.eciton.cli;

import dev.eciton.api.BuildException;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A whiteboard service that implements flags. It is looked up only for a flag that is not built in, and for
 * {@code -help}. If the flags of several are given, the one of highest service ranking runs, and reaches the next
 * through {@link Command#proceed}.
 */
@ConsumerType
public interface Extension {
    List<Flag> flags();

    /**
     * Runs in place of the build, because one of its flags was given. The thread is interrupted to cancel it.
     *
     * @return the exit code
     * @throws BuildException to have it reported, with exit code 1
     */
    int run(Command command) throws BuildException;
}
