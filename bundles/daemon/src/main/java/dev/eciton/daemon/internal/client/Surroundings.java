package dev.eciton.daemon.internal.client;

import dev.eciton.daemon.internal.jvm.JdkInternals;
import dev.eciton.daemon.internal.jvm.Libc;
import dev.eciton.protocol.Request;
import java.io.File;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The process's working folder, environment and umask, which a build must find as its client has them. */
public interface Surroundings {
    /** Surroundings that can be switched, or else, where the JDK or the system does not allow it, fixed ones. */
    static Surroundings best(File ownFolder, @Nullable Libc libc, JdkInternals jdk) {
        try {
            return libc == null
                    ? new FixedSurroundings("it cannot call the C library")
                    : new SwitchedSurroundings(ownFolder, libc, new ProcessCopies(jdk));
        } catch (IOException | ReflectiveOperationException | RuntimeException e) {
            return new FixedSurroundings(e.toString());
        }
    }

    /** Makes the process ready for a client's build, or says why it cannot be. */
    Optional<String> enter(Request request);

    /** Lets go of the client's folder, if possible. */
    void leave();
}
