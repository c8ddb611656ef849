package dev.eciton.daemon.internal.leftover;

import dev.eciton.daemon.internal.jvm.JdkInternals;
import dev.eciton.daemon.internal.jvm.Threads;
import java.io.File;
import java.lang.reflect.Field;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a build leaves for the JVM to do at its exit: shutdown hooks to run, and files to delete. */
final class ExitWork {
    private static final Duration HOOK_LIMIT = Duration.ofSeconds(30);

    private final JdkInternals jdk;
    private final Set<Thread> hooksBefore;

    ExitWork(JdkInternals jdk) {
        this.jdk = jdk;
        this.hooksBefore = shutdownHooks();
    }

    /** Does now what was added since this object was made. A hook may have shut anything down. */
    void perform(Findings findings) {
        List<Thread> hooks = new ArrayList<>();
        try {
            for (Thread hook : shutdownHooks()) {
                if (!hooksBefore.contains(hook)
                        && !belongsToJdk(hook)
                        && Runtime.getRuntime().removeShutdownHook(hook)) {
                    findings.left("a shutdown hook", hook);
                    hook.start();
                    hooks.add(hook);
                }
            }
        } catch (IllegalStateException exiting) {
            findings.add("the JVM is exiting");
            return;
        }
        hooks.forEach(hook -> Threads.await(hook, HOOK_LIMIT));
        List<String> files = takeFilesToDelete();
        Collections.reverse(files);
        files.forEach(name -> new File(name).delete());
    }

    private static boolean belongsToJdk(Thread hook) {
        return hook.getClass() != Thread.class && hook.getClass().getModule().getLayer() == ModuleLayer.boot();
    }

    /** The registered shutdown hooks, or none if the JDK does not tell. */
    @SuppressWarnings("unchecked") // the field's declared type
    private Set<Thread> shutdownHooks() {
        try {
            Field field = jdk.field("java.lang.ApplicationShutdownHooks", "hooks");
            synchronized (field.getDeclaringClass()) {
                return Set.copyOf(((Map<Thread, Thread>) field.get(null)).keySet());
            }
        } catch (ReflectiveOperationException | RuntimeException closedOrExiting) {
            return Set.of();
        }
    }

    /** Takes over the names given to {@code File.deleteOnExit}, in order, or none if the JDK does not tell. */
    @SuppressWarnings("unchecked") // the field's declared type
    private List<String> takeFilesToDelete() {
        try {
            Field field = jdk.field("java.io.DeleteOnExitHook", "files");
            synchronized (field.getDeclaringClass()) {
                Set<String> registered = (Set<String>) field.get(null);
                List<String> names = new ArrayList<>(registered);
                registered.clear();
                return names;
            }
        } catch (ReflectiveOperationException | RuntimeException | ExceptionInInitializerError closedOrExiting) {
            return new ArrayList<>();
        }
    }
}
