package dev.eciton.engine.internal.events;

import dev.eciton.api.BuildException;
import dev.eciton.api.Location;
import dev.eciton.engine.internal.common.Exceptions;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Whether a build goes on. It stops when it is cancelled, and when a listener has failed. Thread-safe. */
public final class Cancellation {
    private final ListenerFaults listenerFaults;
    private final AtomicReference<@Nullable String> reason = new AtomicReference<>();

    public Cancellation(ListenerFaults listenerFaults) {
        this.listenerFaults = listenerFaults;
    }

    /** Notes why the build is to stop. False if it was cancelled already. */
    public boolean cancel(String why) {
        return reason.compareAndSet(null, why);
    }

    public boolean isCancelled() {
        return reason.get() != null;
    }

    public boolean isStopping() {
        return isCancelled() || listenerFaults.first() != null;
    }

    public BuildException failure() {
        String why = reason.get();
        return new BuildException("The build was cancelled" + (why == null || why.isEmpty() ? "" : ": " + why));
    }

    /** Throws if no further task may start. */
    public void check(Location place) {
        if (isCancelled()) {
            throw Exceptions.located(failure(), place);
        }
        BuildException fault = listenerFaults.first();
        if (fault != null) {
            throw fault;
        }
    }
}
