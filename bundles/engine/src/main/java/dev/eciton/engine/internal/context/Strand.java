package dev.eciton.engine.internal.context;

import dev.eciton.api.BuildListener;
import org.jspecify.annotations.Nullable;

/** One thread's changing place in a build. */
final class Strand {
    volatile @Nullable Frame frame;

    /** The listener that the thread is calling, whose own messages and output must not become events. */
    volatile @Nullable BuildListener listener;
}
