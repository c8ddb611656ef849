package dev.eciton.launcher;

import dev.eciton.launcher.client.Daemons;
import dev.eciton.protocol.ProcessFolder;
import dev.eciton.protocol.Reaping;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The shutdown hook of a JVM that hosts the framework. After a signal it cancels the work and lets it end in order.
 * If a task made the JVM exit, it names the task's class and makes sure that the exit code is a failure's.
 */
final class Shutdown extends Thread {
    private static final long GRACE_SECONDS = 15;
    private static final long FLUSH_MILLIS = 300;
    private static final long REST_SECONDS = 2;

    private final Thread worker = Thread.currentThread();
    private final PrintStream err = System.err;
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean underWay;

    private Shutdown() {
        super("eciton-shutdown");
    }

    /** Guards the work of the calling thread. */
    static Shutdown guard() {
        Shutdown hook = new Shutdown();
        Runtime.getRuntime().addShutdownHook(hook);
        return hook;
    }

    /** Says that the work is over. After a signal it never returns, so that the JVM ends with the signal's exit code. */
    void finish() {
        finished.countDown();
        while (underWay) {
            Thread.interrupted();
            Daemons.pause();
        }
    }

    @Override
    public void run() {
        if (finished.getCount() == 0) {
            return;
        }
        underWay = true;
        List<ProcessHandle> children = ProcessHandle.current().descendants().toList();
        Optional<StackTraceElement> caller = callerOfExit();
        try {
            if (caller.isPresent()) {
                err.println(String.join(
                        System.lineSeparator(),
                        "",
                        "BUILD FAILED",
                        caller.get().getClassName() + " ended the JVM with System.exit, at " + caller.get()));
                // A daemon needs a moment to pass that on.
                Thread.sleep(FLUSH_MILLIS);
                ProcessFolder.awaitRest(System.nanoTime() + TimeUnit.SECONDS.toNanos(REST_SECONDS), () -> false);
            } else {
                worker.interrupt();
                Reaping.end(children, finished);
                finished.await(GRACE_SECONDS, TimeUnit.SECONDS);
            }
        } catch (InterruptedException e) {
            interrupt();
        }
        if (caller.isPresent()) {
            Reaping.end(children, new CountDownLatch(0));
            Runtime.getRuntime().halt(1);
        }
    }

    private static Optional<StackTraceElement> callerOfExit() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(stack -> Stream.of(stack)
                        .dropWhile(frame -> !frame.getClassName().equals("java.lang.Runtime")
                                || !frame.getMethodName().equals("exit"))
                        .filter(frame -> !"java.base".equals(frame.getModuleName())))
                .findFirst();
    }
}
