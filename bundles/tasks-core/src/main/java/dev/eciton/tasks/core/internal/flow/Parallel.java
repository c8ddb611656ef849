package dev.eciton.tasks.core.internal.flow;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.ExitStatusException;
import dev.eciton.api.Location;
import dev.eciton.api.Task;
import dev.eciton.api.TaskContainer;
import java.util.ArrayList;
import java.util.List;

@Doc("Runs nested tasks at the same time, each in a thread.")
public final class Parallel extends Task implements TaskContainer {
    private final List<Task> tasks = new ArrayList<>();
    private final List<Daemons> daemons = new ArrayList<>();
    private int threadCount;
    private int threadsPerProcessor;
    private long timeout;
    private boolean failOnAny;

    @Doc("Tasks that run in the background, and that nothing waits for.")
    public void addDaemons(Daemons nested) {
        daemons.add(nested);
    }

    @Doc("The most tasks to run at once; by default, all.")
    public void setThreadCount(int threadCount) {
        this.threadCount = threadCount;
    }

    @Doc("The most tasks to run at once for each processor; overrides threadcount.")
    public void setThreadsPerProcessor(int threadsPerProcessor) {
        this.threadsPerProcessor = threadsPerProcessor;
    }

    @Doc("The milliseconds after which the tasks are interrupted and this one fails.")
    public void setTimeout(long timeout) {
        this.timeout = timeout;
    }

    @Doc("Whether the first failure interrupts the other tasks; false by default.")
    public void setFailOnAny(boolean failOnAny) {
        this.failOnAny = failOnAny;
    }

    @Doc("Has no effect, as in Ant.")
    public void setPollInterval(int ignored) {
        // Threads report their own end, so nothing polls.
    }

    @Override
    @Doc("A task to run.")
    public void addTask(Task task) {
        tasks.add(task);
    }

    @Override
    public void execute() {
        if (daemons.size() > 1) {
            throw new BuildException("<parallel> holds more than one <daemons>: put their tasks in one");
        }
        int limit = threadsPerProcessor != 0
                ? threadsPerProcessor * Runtime.getRuntime().availableProcessors()
                : threadCount;
        if (limit < 0 || timeout < 0) {
            throw new BuildException("threadcount, threadsperprocessor and timeout must not be negative");
        }
        ParallelRun run = new ParallelRun(getProject(), failOnAny);
        daemons.forEach(group -> group.tasks.forEach(run::startDaemon));
        List<Throwable> failures = run.runAll(tasks, limit == 0 ? tasks.size() : limit, timeout);
        if (!failures.isEmpty()) {
            throw combined(failures);
        }
    }

    /** One failure with every message, and the first place and exit status among them. */
    private static BuildException combined(List<Throwable> failures) {
        if (failures.size() == 1) {
            return failures.get(0) instanceof BuildException only ? only : new BuildException(failures.get(0));
        }
        StringBuilder message = new StringBuilder();
        Location place = Location.UNKNOWN_LOCATION;
        Integer status = null;
        for (Throwable failure : failures) {
            message.append(System.lineSeparator()).append(failure.getMessage());
            if (place.getFileName() == null && failure instanceof BuildException located) {
                place = located.getLocation();
            }
            if (status == null && failure instanceof ExitStatusException exit) {
                status = exit.getStatus();
            }
        }
        BuildException all = status == null
                ? new BuildException(message.toString(), place)
                : new ExitStatusException(message.toString(), status, place);
        failures.forEach(all::addSuppressed);
        return all;
    }

    @Doc("Tasks that run in the background until the build ends.")
    public static final class Daemons implements TaskContainer {
        private final List<Task> tasks = new ArrayList<>();

        @Override
        @Doc("A task to run.")
        public void addTask(Task task) {
            tasks.add(task);
        }
    }
}
