package dev.eciton.engine.internal.context;

import dev.eciton.api.BuildException;
import dev.eciton.api.BuildListener;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** The listeners of one build that have failed. They hear no more, and the first one's failure ends the build. */
public final class ListenerFaults {
    private final List<BuildListener> broken = new CopyOnWriteArrayList<>();
    private volatile @Nullable BuildException first;
    private volatile boolean muted;

    public @Nullable BuildException first() {
        return first;
    }

    /** Stops all events, once the build is over. */
    public void mute() {
        muted = true;
    }

    public void exclude(BuildListener listener) {
        broken.add(listener);
    }

    boolean hears(BuildListener listener) {
        return !muted && (broken.isEmpty() || broken.stream().noneMatch(other -> other == listener));
    }

    synchronized void failed(BuildListener listener, Throwable problem) {
        exclude(listener);
        if (first == null) {
            first = new BuildException(
                    "The listener " + Failures.origin(listener.getClass()) + " " + Failures.what(problem), problem);
        }
    }
}
