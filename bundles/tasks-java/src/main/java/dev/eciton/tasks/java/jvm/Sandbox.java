package dev.eciton.tasks.java.jvm;

import dev.eciton.api.BuildException;
import java.security.Permission;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The security manager that holds unforked programs to their {@link Permissions}. It is installed only while one such
 * runs, and restricts only what that program's own code asks for, on its own threads.
 */
@SuppressWarnings("removal")
final class Sandbox extends SecurityManager {
    @SuppressWarnings("ThreadLocalUsage") // one for each engine, as nothing mutable is static
    private final ThreadLocal<@Nullable Cell> cell = new InheritableThreadLocal<>();

    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<Boolean> checking = ThreadLocal.withInitial(() -> false);

    private volatile @Nullable SecurityManager previous;
    private int programs;

    /** One program's restriction, which ends when it is closed. */
    final class Cell implements AutoCloseable {
        private volatile @Nullable ClassLoader loader;
        private volatile Predicate<Permission> policy;

        private Cell(ClassLoader loader, Predicate<Permission> policy) {
            this.loader = loader;
            this.policy = policy;
        }

        /** Restricts the calling thread, and those that it starts. */
        void enter() {
            cell.set(this);
        }

        @Override
        public void close() {
            loader = null;
            policy = asked -> true;
            release();
        }
    }

    synchronized Cell open(Permissions permissions, ClassLoader loader) {
        Cell opened = new Cell(loader, permissions.policy(loader));
        if (programs == 0) {
            previous = System.getSecurityManager();
            try {
                System.setSecurityManager(this);
            } catch (UnsupportedOperationException e) {
                throw new BuildException("<permissions> needs a security manager, which this JVM does not allow", e)
                        .withHint("Remove the element, or build with JDK 17.");
            }
        }
        programs++;
        return opened;
    }

    private synchronized void release() {
        if (--programs == 0) {
            System.setSecurityManager(previous);
        }
    }

    @Override
    public void checkPermission(Permission asked) {
        SecurityManager host = previous;
        if (host != null) {
            host.checkPermission(asked);
        }
        Cell current = cell.get();
        if (current == null || checking.get()) {
            return;
        }
        checking.set(true);
        try {
            if (isAskedBy(current.loader) && !current.policy.test(asked)) {
                throw new SecurityException("<permissions> does not allow " + asked);
            }
        } finally {
            checking.set(false);
        }
    }

    @Override
    public void checkPermission(Permission asked, Object context) {
        checkPermission(asked);
    }

    /** Whether the program asks, and not the engine that loads its classes or the JDK on its own account. */
    private boolean isAskedBy(@Nullable ClassLoader program) {
        for (Class<?> caller : getClassContext()) {
            if (caller == java.security.AccessController.class || ClassLoader.class.isAssignableFrom(caller)) {
                return false;
            }
            if (caller != Sandbox.class && !caller.getModule().isNamed()) {
                return caller.getClassLoader() == program;
            }
        }
        return false;
    }
}
