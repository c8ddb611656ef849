package dev.eciton.engine.internal.events;

import dev.eciton.api.BuildException;
import dev.eciton.api.BuildListener;
import dev.eciton.engine.internal.common.Exceptions;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The listeners of one build that have failed. They hear no more, and the first one's failure ends the build. */
public final class ListenerFaults {
    private final List<BuildListener> broken = new CopyOnWriteArrayList<>();
    private final AtomicReference<@Nullable BuildException> first = new AtomicReference<>();
    private volatile boolean muted;

    public @Nullable BuildException first() {
        return first.get();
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

    void failed(BuildListener listener, Throwable problem) {
        exclude(listener);
        first.compareAndSet(
                null,
                new BuildException(
                        "The listener " + Exceptions.origin(listener.getClass()) + " " + Exceptions.what(problem),
                        problem));
    }
}
