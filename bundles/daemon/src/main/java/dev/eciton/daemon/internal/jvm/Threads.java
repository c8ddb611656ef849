package dev.eciton.daemon.internal.jvm;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** Starts, lists and awaits threads. */
public final class Threads {
    private Threads() {}

    public static Thread start(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** Every thread of the JVM. */
    public static List<Thread> all() {
        ThreadGroup root = rootGroup();
        Thread[] found = new Thread[root.activeCount() * 2 + 16];
        return Arrays.asList(found).subList(0, root.enumerate(found));
    }

    /** The JDK keeps a thread for each child, and for a minute after. Asking for the children reads all of {@code /proc}. */
    public static boolean hadChildrenLately() {
        return all().stream().anyMatch(thread -> thread.getName().startsWith("process reaper"));
    }

    /** The group that holds all others. */
    public static ThreadGroup rootGroup() {
        ThreadGroup root = Thread.currentThread().getThreadGroup();
        while (root.getParent() != null) {
            root = root.getParent();
        }
        return root;
    }

    /** Waits a while for a thread to end. An interruption cuts that short, and is kept. */
    public static void await(Thread thread, Duration limit) {
        try {
            thread.join(limit.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
