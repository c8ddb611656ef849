package dev.eciton.ant.bridge.internal;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * The project for which a thread runs Ant's code. Ant's static methods take no project, so this is how they come to
 * serve each build on its own terms. The reference is weak, because pooled threads inherit it and outlive the build.
 */
final class Caller {
    private static final ThreadLocal<@Nullable WeakReference<SharedProject>> PROJECT = new InheritableThreadLocal<>();

    private Caller() {}

    static @Nullable SharedProject project() {
        WeakReference<SharedProject> reference = PROJECT.get();
        return reference == null ? null : reference.get();
    }

    /** Puts the calling thread to work for a project, and gives the step that undoes it. */
    static Runnable enter(SharedProject project, ClassLoader context) {
        Thread thread = Thread.currentThread();
        ClassLoader outerContext = thread.getContextClassLoader();
        WeakReference<SharedProject> outer = PROJECT.get();
        PROJECT.set(new WeakReference<>(project));
        thread.setContextClassLoader(context);
        return () -> {
            thread.setContextClassLoader(outerContext);
            PROJECT.set(outer);
        };
    }
}
