package dev.eciton.tasks.process;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.types.io.Bulk;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A program that a task runs. It gets the build's environment, is looked for on the build's PATH, and starts in the
 * project's base folder. If the task's thread is interrupted, it is killed with its descendants. If its time runs out,
 * it alone is asked to end.
 */
public final class ChildProcess {
    private final Task task;
    private final List<String> command;
    private final Map<String, String> environment =
            SearchPath.WINDOWS ? new TreeMap<>(String.CASE_INSENSITIVE_ORDER) : new HashMap<>();
    private File directory;
    private long timeoutMillis;
    private boolean interactive;
    private boolean recorded = true;

    /** How a program ended. One that was killed has the exit code that the system gives it. */
    public record Result(int exitCode, boolean timedOut) {}

    /** A program, named by the command's first word. */
    public ChildProcess(Task task, List<String> command) {
        this.task = task;
        this.command = List.copyOf(command);
        this.directory = task.getProject().getBaseDir();
        environment.putAll(task.getProject().getBuild().getEnvironment());
    }

    /** Sets the folder in which the program starts. */
    public ChildProcess directory(File folder) {
        directory = folder;
        return this;
    }

    /** The program's environment, for the caller to change. */
    public Map<String, String> environment() {
        return environment;
    }

    /** Sets how long the program may run. Zero is for ever. */
    public ChildProcess timeout(long millis) {
        timeoutMillis = millis;
        return this;
    }

    /** Lets the program read the build's standard input, unless it is given other input. */
    public ChildProcess interactive() {
        interactive = true;
        return this;
    }

    /** Says that the caller records the program's effects, so that starting it leaves the task's effects complete. */
    public ChildProcess vouched() {
        recorded = false;
        return this;
    }

    /**
     * Runs the program to its end. The caller closes the streams.
     *
     * @param in what the program reads, or null for nothing
     * @throws IOException if it cannot be started
     * @throws BuildException if the thread is interrupted, or a stream fails
     */
    public Result run(@Nullable InputStream in, OutputStream out, OutputStream err) throws IOException {
        InputStream console = in == null && interactive
                ? task.getProject().getBuild().getInput().orElse(null)
                : null;
        boolean inherited =
                console instanceof FileInputStream file && file.getFD().equals(FileDescriptor.in);
        Process process = builder()
                .redirectInput(inherited ? ProcessBuilder.Redirect.INHERIT : ProcessBuilder.Redirect.PIPE)
                .start();
        return new Started(process, inherited ? null : console).finish(in, out, err, () -> {});
    }

    /** Starts the program, which has no input and whose time does not count until the caller goes on with it. */
    public Started start() throws IOException {
        return new Started(builder().start(), null);
    }

    /** A program that has been started. The caller finishes or closes it. */
    public final class Started implements AutoCloseable {
        private final Process process;
        private final @Nullable InputStream console;

        private Started(Process process, @Nullable InputStream console) {
            this.process = process;
            this.console = console;
        }

        public boolean isAlive() {
            return process.isAlive();
        }

        /**
         * Serves the program's streams until it ends, as {@link ChildProcess#run} does.
         *
         * @param meanwhile runs on the calling thread, every few milliseconds
         */
        public Result finish(@Nullable InputStream in, OutputStream out, OutputStream err, Runnable meanwhile) {
            try (InputFeeder feeder = new InputFeeder(process);
                    RunningProcess running = new RunningProcess(process, out, err)) {
                if (console != null) {
                    feeder.share(console);
                } else {
                    feeder.feed(in);
                }
                Result result = running.await(timeoutMillis, meanwhile);
                feeder.check();
                List<Long> left = running.survivors();
                if (!left.isEmpty()) {
                    task.log(
                            "A timeout ends only the program itself. Its processes " + left + " still run.",
                            Project.MSG_WARN);
                }
                return result;
            } catch (IOException e) {
                throw new BuildException(
                        "Cannot redirect the input or output of " + command.get(0) + ": " + e, e, task.getLocation());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new BuildException("Interrupted: killed " + command.get(0), e, task.getLocation());
            }
        }

        /** Kills the program and its descendants, unless it has ended. */
        @Override
        public void close() throws IOException {
            OutputStream nowhere = OutputStream.nullOutputStream();
            try {
                new RunningProcess(process, nowhere, nowhere).close();
            } finally {
                process.getOutputStream().close();
            }
        }
    }

    /** Starts the program and leaves it to itself, with no input or output. It may outlive the build. */
    public void spawn() throws IOException {
        Process process = builder()
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        process.getOutputStream().close();
        task.log("spawned process " + process.pid(), Project.MSG_VERBOSE);
    }

    private ProcessBuilder builder() throws IOException {
        Bulk.checkInterrupted();
        if (recorded) {
            task.getProject().getBuild().getRecorder().process(command);
        }
        List<String> words =
                SearchPath.resolve(command, task.getProject().getBuild().getEnvironment(), environment, directory);
        ProcessBuilder builder = new ProcessBuilder(words).directory(directory);
        // A variable that is left alone keeps its bytes, even those that are no text in this JVM's encoding.
        Map<String, String> inherited = builder.environment();
        inherited.keySet().retainAll(environment.keySet());
        try {
            for (Map.Entry<String, String> variable : environment.entrySet()) {
                if (!variable.getValue().equals(System.getenv(variable.getKey()))) {
                    inherited.put(variable.getKey(), variable.getValue());
                }
            }
        } catch (IllegalArgumentException e) {
            throw new BuildException(e.getMessage(), e, task.getLocation());
        }
        return builder;
    }
}
