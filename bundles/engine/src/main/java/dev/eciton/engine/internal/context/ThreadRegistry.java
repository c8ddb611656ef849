package dev.eciton.engine.internal.context;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;

/** Knows, for one engine, which build each thread works for. A new thread works for what its creator does. */
public final class ThreadRegistry {
    @SuppressWarnings("ThreadLocalUsage") // one for each engine, as nothing mutable is static
    private final ThreadLocal<ThreadState> state = new InheritableThreadLocal<>() {
        @Override
        protected ThreadState initialValue() {
            return new ThreadState();
        }

        @Override
        protected ThreadState childValue(ThreadState parent) {
            ThreadState child = new ThreadState();
            Frame frame = parent.frame;
            if (frame != null) {
                frame.threads.adopt(child, frame);
            }
            return child;
        }
    };

    /** Groups are reused and never destroyed, because a library's thread factory may hold one beyond its build. */
    private final Deque<ThreadGroup> idleGroups = new ConcurrentLinkedDeque<>();

    private final ThreadGroup parentGroup = Thread.currentThread().getThreadGroup();

    public ThreadState current() {
        return state.get();
    }

    @SuppressWarnings("removal") // up to JDK 18, a group that a task has marked as a daemon ends with its last thread
    ThreadGroup takeGroup() {
        ThreadGroup idle = idleGroups.poll();
        return idle != null && !idle.isDaemon() ? idle : new ThreadGroup(parentGroup, "eciton-build");
    }

    void giveBack(ThreadGroup group) {
        idleGroups.push(group);
    }
}
