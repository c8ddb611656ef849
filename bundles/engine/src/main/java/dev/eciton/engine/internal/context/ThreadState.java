package dev.eciton.engine.internal.context;

import dev.eciton.api.BuildListener;
import org.jspecify.annotations.Nullable;

/** One thread's changing place in a build. */
public final class ThreadState {
    volatile @Nullable Frame frame;
    private volatile @Nullable BuildListener listener;

    /** What it works under, or null if it works for no build. */
    public @Nullable Frame frame() {
        return frame;
    }

    /** Goes back to the frame that {@link BuildThreads#enter} has replaced. */
    public void restore(@Nullable Frame before) {
        frame = before;
    }

    /** The listener that the thread is calling, whose own messages, output and effects are not the task's. */
    public @Nullable BuildListener listener() {
        return listener;
    }

    public void setListener(@Nullable BuildListener called) {
        listener = called;
    }
}
