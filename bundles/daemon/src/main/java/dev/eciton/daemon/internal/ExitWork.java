package dev.eciton.daemon.internal;

import java.io.File;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** What a build leaves for the JVM to do at its exit: shutdown hooks to run, and files to delete. */
final class ExitWork {
    private static final Duration HOOK_LIMIT = Duration.ofSeconds(30);

    private final Set<Thread> hooksBefore = JdkInternals.shutdownHooks();

    /** Does now what was added since this object was made. Gives true if a hook ran, which may have shut anything down. */
    boolean perform() {
        List<Thread> hooks = new ArrayList<>();
        try {
            for (Thread hook : JdkInternals.shutdownHooks()) {
                if (!hooksBefore.contains(hook)
                        && !belongsToJdk(hook)
                        && Runtime.getRuntime().removeShutdownHook(hook)) {
                    hook.start();
                    hooks.add(hook);
                }
            }
        } catch (IllegalStateException exiting) {
            return true;
        }
        hooks.forEach(hook -> Threads.await(hook, HOOK_LIMIT));
        List<String> files = JdkInternals.takeFilesToDeleteOnExit();
        Collections.reverse(files);
        files.forEach(name -> new File(name).delete());
        return !hooks.isEmpty();
    }

    private static boolean belongsToJdk(Thread hook) {
        return hook.getClass() != Thread.class && hook.getClass().getModule().getLayer() == ModuleLayer.boot();
    }
}
