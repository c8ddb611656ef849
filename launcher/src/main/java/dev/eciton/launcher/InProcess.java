package dev.eciton.launcher;

import dev.eciton.launcher.framework.Platform;
import dev.eciton.launcher.host.Host;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Runs a service of the framework in this process. A signal that ends the JVM cancels it first. */
final class InProcess {
    private static final long GRACE_SECONDS = 15;

    private final Thread worker = Thread.currentThread();
    private final CountDownLatch finished = new CountDownLatch(1);
    private final Host host;
    private volatile boolean signalled;

    InProcess(Host host) {
        this.host = host;
    }

    int build(List<String> arguments) {
        Runtime.getRuntime().addShutdownHook(new Thread(this::cancel, "eciton-cancel"));
        try (Platform platform = new Platform(host)) {
            return signalled ? 1 : platform.call("command-line", arguments, host.environment());
        } finally {
            finished.countDown();
        }
    }

    /** Whether the JVM is ending already, with a signal's exit code. */
    boolean signalled() {
        return signalled;
    }

    private void cancel() {
        if (finished.getCount() == 0) {
            return;
        }
        signalled = true;
        List<ProcessHandle> children = ProcessHandle.current().descendants().toList();
        worker.interrupt();
        children.forEach(ProcessHandle::destroy);
        try {
            finished.await(GRACE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        children.forEach(ProcessHandle::destroyForcibly);
    }
}
