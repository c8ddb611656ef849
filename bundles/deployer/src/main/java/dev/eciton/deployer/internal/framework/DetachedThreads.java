package dev.eciton.deployer.internal.framework;

/** Starts threads that inherit nothing, so that neither they nor the threads that they start count as a build's. */
public final class DetachedThreads {
    private DetachedThreads() {}

    public static Thread start(Runnable work) {
        ThreadGroup group = Thread.currentThread().getThreadGroup();
        while (group.getParent() != null) {
            group = group.getParent();
        }
        Thread thread = new Thread(group, work, "eciton-deployer", 0, false);
        thread.setContextClassLoader(DetachedThreads.class.getClassLoader());
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
