package dev.eciton.ant.bridge.internal.runtime;

import dev.eciton.api.Project;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * The project for which a thread runs Ant's code. Ant's static methods take no project, so this is how they come to
 * serve each build on its own terms. The reference is weak, because pooled threads inherit it and outlive the build.
 */
public final class ThreadContext {
    private static final ThreadLocal<@Nullable WeakReference<Scope>> SCOPE = new InheritableThreadLocal<>();

    /** A project of Eciton's, and the bridge's part of its build. */
    public interface Scope {
        Project eciton();

        BridgedBuild build();
    }

    private ThreadContext() {}

    public static @Nullable Scope current() {
        WeakReference<Scope> reference = SCOPE.get();
        return reference == null ? null : reference.get();
    }

    /** Puts the calling thread to work for a project, and gives the step that undoes it. */
    public static Runnable enter(Scope scope, ClassLoader context) {
        Thread thread = Thread.currentThread();
        ClassLoader outerContext = thread.getContextClassLoader();
        WeakReference<Scope> outer = SCOPE.get();
        SCOPE.set(new WeakReference<>(scope));
        thread.setContextClassLoader(context);
        return () -> {
            thread.setContextClassLoader(outerContext);
            SCOPE.set(outer);
        };
    }
}
