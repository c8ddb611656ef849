package dev.eciton.engine.internal.context;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;

/** Knows, for one engine, which build each thread works for. A new thread works for what its creator does. */
public final class Threads {
    @SuppressWarnings("ThreadLocalUsage") // one for each engine, as nothing mutable is static
    private final ThreadLocal<Strand> strand = new InheritableThreadLocal<>() {
        @Override
        protected Strand initialValue() {
            return new Strand();
        }

        @Override
        protected Strand childValue(Strand parent) {
            Strand child = new Strand();
            Frame frame = parent.frame;
            if (frame != null) {
                frame.strands.adopt(child, frame);
            }
            return child;
        }
    };

    /** Groups are reused and never destroyed, because a library's thread factory may hold one beyond its build. */
    private final Deque<ThreadGroup> idleGroups = new ConcurrentLinkedDeque<>();

    private final ThreadGroup parentGroup = Thread.currentThread().getThreadGroup();

    Strand current() {
        return strand.get();
    }

    ThreadGroup takeGroup() {
        ThreadGroup idle = idleGroups.poll();
        return idle != null ? idle : new ThreadGroup(parentGroup, "eciton-build");
    }

    void giveBack(ThreadGroup group) {
        idleGroups.push(group);
    }
}
