package dev.eciton.shell.internal.commands;

import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.engine.RunningBuild;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandSession;

/**
 * What a session's builds start from, and how its commands have fared. Thread-safe. The console puts one into its
 * session; in any other shell, commands start from the process's environment.
 */
public final class Context {
    private static final String VARIABLE = ".eciton";

    private final List<String> flags;
    private final BuildRequest request;
    private final boolean terminal;
    private final List<Watch> watches = new CopyOnWriteArrayList<>();
    private int foregroundCalls;
    private boolean failed;

    /**
     * Makes a context.
     *
     * @param flags what comes before the arguments of every build
     * @param request what those flags stand for
     * @param terminal whether the session's output is a terminal
     */
    public Context(List<String> flags, BuildRequest request, boolean terminal) {
        this.flags = List.copyOf(flags);
        this.request = request;
        this.terminal = terminal;
    }

    static Context of(CommandSession session) {
        return session.get(VARIABLE) instanceof Context context
                ? context
                : new Context(List.of(), BuildRequest.of(Path.of("build.xml")).build(), false);
    }

    public void attach(CommandSession session) {
        session.put(VARIABLE, this);
    }

    /** The session's flags, and then more arguments. */
    public List<String> argumentsWith(List<String> more) {
        return Stream.concat(flags.stream(), more.stream()).toList();
    }

    public BuildRequest request() {
        return request;
    }

    boolean terminal() {
        return terminal;
    }

    List<Watch> watches() {
        return watches;
    }

    /** The ids of the session's watches. */
    public List<Long> watchIds() {
        return watches.stream().map(Watch::id).toList();
    }

    public boolean isOfWatch(RunningBuild build) {
        return watches.stream().anyMatch(watch -> watch.runs(build));
    }

    public void cancelWatches() {
        watches.forEach(Watch::cancel);
    }

    public synchronized void noteFailure() {
        failed = true;
    }

    public synchronized boolean failed() {
        return failed;
    }

    synchronized void countForeground(int change) {
        foregroundCalls += change;
        notifyAll();
    }

    /** Waits for the commands in the foreground. Gogo does not wait for one that it has interrupted. */
    public synchronized void awaitForeground() throws InterruptedException {
        while (foregroundCalls > 0) {
            wait();
        }
    }
}
