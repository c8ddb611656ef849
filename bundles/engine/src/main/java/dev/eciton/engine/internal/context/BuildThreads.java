package dev.eciton.engine.internal.context;

import dev.eciton.api.BuildListener;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.engine.internal.effects.TaskRecord;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;

/** The threads of one build, and what they are in the middle of. */
public final class BuildThreads {
    private final ThreadRegistry registry;
    private final ThreadGroup group;
    private final Set<Thread> earlier;
    private final Frame root = new Frame(this);
    private final Set<ThreadState> members =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
    private final Map<Thread, Activity> starters = Collections.synchronizedMap(new WeakHashMap<>());
    private final Deque<Activity> open = new ConcurrentLinkedDeque<>();
    private final BuildRequest request;
    private volatile long lastProgress = System.nanoTime();
    private volatile boolean closed;

    public BuildThreads(ThreadRegistry registry, BuildRequest request) {
        this.registry = registry;
        this.request = request;
        this.group = registry.takeGroup();
        this.earlier = Set.copyOf(inGroup());
    }

    BuildRequest request() {
        return request;
    }

    public ThreadState state() {
        return registry.current();
    }

    /** The calling thread's frame, or the outermost one if it works for no build or another. */
    public Frame frame() {
        Frame frame = registry.current().frame;
        return frame != null && frame.threads == this ? frame : root;
    }

    /** The record of the task that the calling thread works for. A listener works for none. */
    public @Nullable TaskRecord record() {
        ThreadState state = registry.current();
        Frame frame = state.frame;
        return frame == null || frame.threads != this || state.listener() != null ? null : frame.record();
    }

    public void run(Frame frame, Runnable work) {
        Frame before = enter(frame);
        try {
            work.run();
        } finally {
            registry.current().restore(before);
        }
    }

    /** As {@link #run}, for a caller that cannot wrap its work: gives the frame to {@link ThreadState#restore}. */
    public @Nullable Frame enter(Frame frame) {
        ThreadState state = registry.current();
        Frame before = state.frame;
        if (before == null || before.threads != this) {
            members.add(state);
        }
        state.frame = frame;
        return before;
    }

    /** Makes a thread of this build, with a stack that holds the deepest recursion that the limits allow. */
    public Thread newThread(String name, Runnable work) {
        Frame frame = frame();
        Thread thread = new Thread(group, () -> run(frame, work), name, 64L << 20, false);
        thread.setDaemon(false);
        thread.setContextClassLoader(BuildThreads.class.getClassLoader());
        return thread;
    }

    void adopt(ThreadState child, Frame frame) {
        if (!closed) {
            child.frame = frame;
            members.add(child);
            if (frame.activity != null) {
                frame.activity.startedThreads = true;
            }
        }
    }

    public void begin(Activity activity) {
        lastProgress = System.nanoTime();
        open.addLast(activity);
    }

    /** Ends an activity. False if it has been given up already. */
    public boolean end(Activity activity) {
        lastProgress = System.nanoTime();
        if (activity.startedThreads) {
            for (Thread thread : live()) {
                if (thread.getId() > activity.thread().getId()) {
                    starters.putIfAbsent(thread, activity);
                }
            }
        }
        return open.removeLastOccurrence(activity);
    }

    /** The tasks, targets and sub-builds that have started and not finished, the latest first. */
    public List<Activity> unfinished() {
        List<Activity> all = new ArrayList<>(open);
        Collections.reverse(all);
        return all;
    }

    /** The listeners that threads are inside now. */
    public List<BuildListener> busyListeners() {
        synchronized (members) {
            return members.stream()
                    .map(ThreadState::listener)
                    .filter(Objects::nonNull)
                    .toList();
        }
    }

    public Duration sinceProgress() {
        return Duration.ofNanos(System.nanoTime() - lastProgress);
    }

    /** The build's threads that are alive, but for the caller. */
    public List<Thread> live() {
        List<Thread> live = inGroup();
        live.removeAll(earlier);
        live.remove(Thread.currentThread());
        return live;
    }

    /** What started a thread, if that is known. */
    public @Nullable Activity starterOf(Thread thread) {
        return starters.get(thread);
    }

    private List<Thread> inGroup() {
        Thread[] found = new Thread[group.activeCount() + 16];
        return new ArrayList<>(Arrays.asList(found).subList(0, group.enumerate(found)));
    }

    /** Lets go of the registry, so that one that outlives the build neither keeps it in memory nor writes to its log. */
    public void close() {
        closed = true;
        synchronized (members) {
            for (ThreadState member : members) {
                Frame frame = member.frame;
                if (frame != null && frame.threads == this) {
                    member.frame = null;
                }
            }
        }
        registry.giveBack(group);
    }
}
