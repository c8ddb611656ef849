package dev.eciton.shell.internal.commands;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;

/**
 * Uses a session's streams on threads of its own. Gogo's streams are channels, which close for good if the thread that
 * uses them is interrupted, as a cancelled build's threads are.
 */
final class Relay implements AutoCloseable {
    private final ThreadGroup group = Thread.currentThread().getThreadGroup();
    private final ExecutorService threads = Executors.newCachedThreadPool(this::newThread);

    /** A thread that inherits nothing, so that it belongs to no build and to no command. */
    private Thread newThread(Runnable work) {
        Thread thread = new Thread(group, work, "eciton-shell-relay", 0, false);
        thread.setDaemon(true);
        return thread;
    }

    PrintStream output(PrintStream target) {
        return new PrintStream(
                new OutputStream() {
                    @Override
                    public void write(int value) {
                        write(new byte[] {(byte) value}, 0, 1);
                    }

                    @Override
                    public void write(byte[] bytes, int offset, int length) {
                        CompletableFuture.runAsync(
                                        () -> {
                                            target.write(bytes, offset, length);
                                            target.flush();
                                        },
                                        Relay.this::execute)
                                .join();
                    }
                },
                true,
                Charset.defaultCharset());
    }

    /** A build that is stopped with the shell still says so. */
    private void execute(Runnable work) {
        try {
            threads.execute(work);
        } catch (RejectedExecutionException closed) {
            newThread(work).start();
        }
    }

    /** A view of a stream. Closing it ends the reads that are under way, so none takes a key from the next prompt. */
    Input input(InputStream source) {
        return new Input(source);
    }

    @Override
    public void close() {
        threads.shutdown();
    }

    final class Input extends InputStream {
        private final InputStream source;
        private final Set<FutureTask<Integer>> reads = ConcurrentHashMap.newKeySet();
        private volatile boolean closed;

        private Input(InputStream source) {
            this.source = source;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            FutureTask<Integer> read = new FutureTask<>(() -> source.read(buffer, offset, length));
            reads.add(read);
            try {
                if (closed) {
                    return -1;
                }
                execute(read);
                return read.get();
            } catch (CancellationException ended) {
                return -1;
            } catch (InterruptedException e) {
                read.cancel(true);
                Thread.currentThread().interrupt();
                throw new InterruptedIOException();
            } catch (ExecutionException e) {
                throw new IOException("Cannot read the shell's input", e);
            } finally {
                reads.remove(read);
            }
        }

        @Override
        public void close() {
            closed = true;
            reads.forEach(read -> read.cancel(true));
        }
    }
}
