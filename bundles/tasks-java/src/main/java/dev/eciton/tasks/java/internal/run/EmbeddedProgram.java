package dev.eciton.tasks.java.internal.run;

import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.Task;
import dev.eciton.api.deploy.ExitRequest;
import dev.eciton.tasks.process.ChildProcess;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** One run of a {@code main} method in this JVM. It has a thread group of its own, so that any thread can exit. */
final class EmbeddedProgram extends ThreadGroup {
    private static final long GRACE_MILLIS = 500;

    private final Task task;
    private final CompletableFuture<Integer> end = new CompletableFuture<>();
    private volatile boolean exited;

    EmbeddedProgram(Task task) {
        super("java");
        this.task = task;
    }

    /**
     * Runs until {@code main} returns or a thread asks to exit.
     *
     * @param timeoutMillis zero for any time
     * @throws ExecutionException with what {@code main} threw
     */
    ChildProcess.Result run(Class<?> type, ClassLoader loader, String[] arguments, long timeoutMillis)
            throws ExecutionException {
        Thread main = new Thread(this, () -> callMain(type, arguments), "main");
        main.setContextClassLoader(loader);
        main.start();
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
            throw new BuildException("Interrupted while running " + type.getName(), e, task.getLocation());
        }
    }

    private void callMain(Class<?> type, String[] arguments) {
        try {
            Method method = type.getMethod("main", String[].class);
            if (!Modifier.isStatic(method.getModifiers())) {
                throw new BuildException("main() method in " + type.getName() + " is not declared static");
            }
            // As for the java command, the class itself need not be public.
            method.setAccessible(true);
            method.invoke(null, (Object) arguments);
            end.complete(0);
        } catch (Throwable thrown) {
            if (!exits(thrown)) {
                end.completeExceptionally(thrown instanceof InvocationTargetException ? thrown.getCause() : thrown);
            }
        }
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
    void release(ClassSpace classes) {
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
