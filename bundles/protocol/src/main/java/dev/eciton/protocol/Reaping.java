package dev.eciton.protocol;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** What cancelling a build does to its child processes, alike in a daemon and in the client's own process. */
public final class Reaping {
    private static final long HEAD_START_MILLIS = 1000;
    private static final long TERMINATION_MILLIS = 1000;
    private static final long POLL_MILLIS = 20;

    private Reaping() {}

    /**
     * Asks the processes to end, and kills those that do not. The build gets a head start to notice that it is
     * cancelled: if its child ended first, it would go on to the next task.
     */
    public static void end(List<ProcessHandle> children, CountDownLatch buildEnded) {
        try {
            buildEnded.await(HEAD_START_MILLIS, TimeUnit.MILLISECONDS);
            for (ProcessHandle child : children) {
                child.destroy();
            }
            for (long waited = 0; waited < TERMINATION_MILLIS && anyAlive(children); waited += POLL_MILLIS) {
                Thread.sleep(POLL_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        for (ProcessHandle child : children) {
            child.destroyForcibly();
        }
    }

    private static boolean anyAlive(List<ProcessHandle> processes) {
        for (ProcessHandle process : processes) {
            if (process.isAlive()) {
                return true;
            }
        }
        return false;
    }
}
