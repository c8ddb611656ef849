package dev.eciton.tasks.java.jvm;

import dev.eciton.api.Build;
import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.Task;
import dev.eciton.api.deploy.ExitRequest;
import dev.eciton.tasks.process.ChildProcess;
import java.lang.reflect.InvocationTargetException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Foreign code at work in this JVM. It has a thread group of its own, so that any of its threads can exit. */
public final class EmbeddedProgram extends ThreadGroup {
    private static final long GRACE_MILLIS = 500;

    private final Task task;
    private final ClassSpace classes;
    private final @Nullable Permissions permissions;
    private volatile CompletableFuture<Integer> end = new CompletableFuture<>();
    private volatile boolean exited;

    /** Takes over the program's classes, until {@link #release}. */
    public EmbeddedProgram(Task task, ClassSpace classes, @Nullable Permissions permissions) {
        super("java");
        this.task = task;
        this.classes = classes;
        this.permissions = permissions;
    }

    public ClassSpace classes() {
        return classes;
    }

    /**
     * Runs work on a thread called main, until it returns or a thread asks to exit.
     *
     * @param timeoutMillis zero for any time
     * @throws ExecutionException with what the work threw
     */
    public ChildProcess.Result run(String name, Callable<?> work, long timeoutMillis) throws ExecutionException {
        Build build = task.getProject().getBuild();
        build.getRecorder().incomplete("runs the class " + name);
        CompletableFuture<Integer> ending = new CompletableFuture<>();
        end = ending;
        exited = false;
        try (Sandbox.Cell cell = permissions != null && permissions.restricts()
                ? build.getSharedState(Sandbox.class, Sandbox::new).open(permissions, classes.getClassLoader())
                : null) {
            Thread main = new Thread(this, () -> call(work, cell, ending), "main");
            main.setContextClassLoader(classes.getClassLoader());
            main.start();
            return await(name, main, timeoutMillis);
        }
    }

    private ChildProcess.Result await(String name, Thread main, long timeoutMillis) throws ExecutionException {
        try {
            int status = timeoutMillis == 0 ? end.get() : end.get(timeoutMillis, TimeUnit.MILLISECONDS);
            main.join(GRACE_MILLIS);
            return new ChildProcess.Result(status, false);
        } catch (TimeoutException e) {
            abort(main);
            return new ChildProcess.Result(-1, true);
        } catch (InterruptedException e) {
            abort(main);
            Thread.currentThread().interrupt();
            throw new BuildException("Interrupted while running " + name, e, task.getLocation());
        }
    }

    private void call(Callable<?> work, Sandbox.@Nullable Cell cell, CompletableFuture<Integer> ending) {
        try {
            if (cell != null) {
                cell.enter();
            }
            work.call();
            ending.complete(0);
        } catch (Throwable thrown) {
            if (!exits(thrown)) {
                ending.completeExceptionally(thrown instanceof InvocationTargetException ? thrown.getCause() : thrown);
            }
        }
    }

    /** Whether the last run ended because a thread asked to exit. */
    public boolean hasExited() {
        return exited;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable thrown) {
        if (!exits(thrown) && !exited) {
            super.uncaughtException(thread, thrown);
        }
    }

    /** Ends the program if this stands for {@code System.exit}. */
    private boolean exits(Throwable thrown) {
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Throwable cause = thrown; cause != null && seen.add(cause); cause = cause.getCause()) {
            if (cause instanceof ExitRequest exit) {
                exited = true;
                end.complete(exit.getStatus());
                interrupt();
                return true;
            }
        }
        return false;
    }

    private void abort(Thread main) {
        interrupt();
        try {
            main.join(GRACE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Gives up the program's classes: now, or with the build if the program has left threads that need them. */
    public void release() {
        if (activeCount() == 0) {
            classes.close();
            detach();
        } else {
            task.getProject().getBuild().onClose(() -> {
                interrupt();
                classes.close();
                detach();
            });
        }
    }

    /** Before JDK 19, a group's parent holds it until it is destroyed. */
    @SuppressWarnings("removal")
    private void detach() {
        try {
            destroy();
        } catch (IllegalThreadStateException stillBusy) {
            setDaemon(true);
        }
    }
}
