package dev.eciton.tasks.core.internal.flow;

import dev.eciton.api.BuildException;

/** Waiting that a cancelled build cuts short. */
final class Pause {
    private Pause() {}

    static void forMillis(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw interrupted(e);
        }
    }

    /** The failure for an interrupted wait. The thread stays interrupted, so that what encloses the task stops too. */
    static BuildException interrupted(InterruptedException cause) {
        Thread.currentThread().interrupt();
        return new BuildException("Interrupted while waiting", cause);
    }
}
