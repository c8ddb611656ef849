package dev.eciton.tasks.process;

import dev.eciton.types.io.Bulk;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * Moves a process's output until it ends. The waiting thread polls the pipes itself: a thread that blocked on one
 * could not be stopped while something that the program left in the background holds its other end.
 */
final class RunningProcess implements AutoCloseable {
    private static final long SHORTEST_PAUSE = TimeUnit.MICROSECONDS.toNanos(50);
    private static final long LONGEST_PAUSE = TimeUnit.MILLISECONDS.toNanos(10);
    private static final long GRACE_MILLIS = 500;

    /** How long a program whose time has run out may take to clean up. */
    private static final long CLEAN_UP_MILLIS = 10_000;

    private static final int ENDED_BY_SIGINT = 130;

    private final Process process;
    private final OutputStream out;
    private final OutputStream err;
    private final byte[] buffer = new byte[64 * 1024];
    private List<ProcessHandle> orphans = List.of();

    RunningProcess(Process process, OutputStream out, OutputStream err) {
        this.process = process;
        this.out = out;
        this.err = err;
    }

    /** Waits for the end. When the time runs out, asks the process to end, and in the end makes it. */
    ChildProcess.Result await(long timeoutMillis, Runnable meanwhile) throws IOException, InterruptedException {
        boolean inTime = endsWithin(timeoutMillis, meanwhile);
        if (!inTime) {
            orphans = process.descendants().toList();
            // Through the handle, since Process.destroy closes the pipes.
            process.toHandle().destroy();
            if (!endsWithin(CLEAN_UP_MILLIS, meanwhile)) {
                kill();
            }
        }
        while (moveOutput()) {
            Bulk.checkInterrupted();
        }
        if (!process.isAlive() && process.exitValue() == ENDED_BY_SIGINT) {
            // Ctrl-C reaches the child and this JVM at once. The build must not go on before it hears of its cancel.
            Thread.sleep(GRACE_MILLIS);
        }
        return new ChildProcess.Result(process.isAlive() ? -1 : process.exitValue(), !inTime);
    }

    private boolean endsWithin(long millis, Runnable meanwhile) throws IOException, InterruptedException {
        long start = System.nanoTime();
        long pause = SHORTEST_PAUSE;
        while (process.isAlive()) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            if (millis != 0 && TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) >= millis) {
                return false;
            }
            meanwhile.run();
            if (moveOutput()) {
                pause = SHORTEST_PAUSE;
            } else {
                process.waitFor(pause, TimeUnit.NANOSECONDS);
                pause = Math.min(pause + pause / 4, LONGEST_PAUSE);
            }
        }
        return true;
    }

    /** The ids of the descendants that outlived a timeout. */
    List<Long> survivors() {
        return orphans.stream()
                .filter(ProcessHandle::isAlive)
                .map(ProcessHandle::pid)
                .toList();
    }

    private boolean moveOutput() throws IOException {
        boolean movedOut = move(process.getInputStream(), out);
        return move(process.getErrorStream(), err) || movedOut;
    }

    private boolean move(InputStream from, OutputStream to) throws IOException {
        int count;
        // The JDK swaps the pipe for what is left in it when the process ends, and does so under this lock.
        synchronized (from) {
            int ready = from.available();
            count = ready == 0 ? 0 : from.read(buffer, 0, Math.min(ready, buffer.length));
        }
        if (count > 0) {
            to.write(buffer, 0, count);
        }
        return count > 0;
    }

    /** Asks the process and its descendants to end, and soon makes them. */
    private void kill() {
        Set<ProcessHandle> family = new LinkedHashSet<>(List.of(process.toHandle()));
        process.descendants().forEach(family::add);
        family.forEach(ProcessHandle::destroy);
        waitBriefly();
        for (ProcessHandle member : List.copyOf(family)) {
            if (member.isAlive()) {
                member.descendants().forEach(family::add);
            }
        }
        family.forEach(ProcessHandle::destroyForcibly);
        waitBriefly();
    }

    private void waitBriefly() {
        try {
            process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() throws IOException {
        if (process.isAlive()) {
            kill();
        }
        process.getInputStream().close();
        process.getErrorStream().close();
    }
}
