package dev.eciton.engine.internal.context;

import dev.eciton.api.BuildListener;
import dev.eciton.api.engine.BuildRequest;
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
public final class Strands {
    private final Threads threads;
    private final ThreadGroup group;
    private final Set<Thread> earlier;
    private final Frame root = new Frame(this);
    private final Set<Strand> members = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
    private final Map<Thread, Activity> starters = Collections.synchronizedMap(new WeakHashMap<>());
    private final Deque<Activity> open = new ConcurrentLinkedDeque<>();
    private final BuildRequest request;
    private volatile long lastProgress = System.nanoTime();
    private volatile boolean closed;

    public Strands(Threads threads, BuildRequest request) {
        this.threads = threads;
        this.request = request;
        this.group = threads.takeGroup();
        this.earlier = Set.copyOf(inGroup());
    }

    BuildRequest request() {
        return request;
    }

    Strand strand() {
        return threads.current();
    }

    /** The calling thread's frame, or the outermost one if it works for no build or another. */
    public Frame frame() {
        Frame frame = threads.current().frame;
        return frame != null && frame.strands == this ? frame : root;
    }

    public void run(Frame frame, Runnable work) {
        Strand strand = threads.current();
        Frame before = strand.frame;
        if (before == null || before.strands != this) {
            members.add(strand);
        }
        strand.frame = frame;
        try {
            work.run();
        } finally {
            strand.frame = before;
        }
    }

    /** As {@link #run}, for a caller that cannot wrap its work: gives the step that ends it, for the same thread. */
    public Runnable enter(Frame frame) {
        Strand strand = threads.current();
        Frame before = strand.frame;
        members.add(strand);
        strand.frame = frame;
        return () -> strand.frame = before;
    }

    /** Makes a thread of this build, with a stack that holds the deepest recursion that the limits allow. */
    public Thread newThread(String name, Runnable work) {
        Frame frame = frame();
        Thread thread = new Thread(group, () -> run(frame, work), name, 64L << 20, false);
        thread.setDaemon(false);
        thread.setContextClassLoader(Strands.class.getClassLoader());
        return thread;
    }

    void adopt(Strand child, Frame frame) {
        if (!closed) {
            child.frame = frame;
            members.add(child);
            if (frame.activity != null) {
                frame.activity.startedThreads = true;
            }
        }
    }

    void begin(Activity activity) {
        lastProgress = System.nanoTime();
        open.addLast(activity);
    }

    /** Ends an activity. False if it has been given up already. */
    boolean end(Activity activity) {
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
                    .map(member -> member.listener)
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

    /** Lets go of the threads, so that one that outlives the build neither keeps it in memory nor writes to its log. */
    public void close() {
        closed = true;
        synchronized (members) {
            for (Strand member : members) {
                Frame frame = member.frame;
                if (frame != null && frame.strands == this) {
                    member.frame = null;
                }
            }
        }
        threads.giveBack(group);
    }
}
