package dev.eciton.daemon.internal;

import dev.eciton.protocol.Request;
import java.io.File;
import java.io.IOException;
import java.util.Optional;

/** The process's working folder, environment and umask, which a build must find as its client has them. */
interface Surroundings {
    /** Surroundings that can be switched, or else, where the JDK or the system does not allow it, fixed ones. */
    static Surroundings best(File ownFolder) {
        try {
            return new SwitchedSurroundings(ownFolder);
        } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
            return new FixedSurroundings(e.toString());
        }
    }

    /** Makes the process ready for a client's build, or says why it cannot be. */
    Optional<String> enter(Request request);

    /** Lets go of the client's folder, if possible. */
    void leave();
}
