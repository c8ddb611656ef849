package dev.eciton.tasks.core.internal;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildException;
import dev.eciton.api.BuildListener;
import dev.eciton.api.Project;
import dev.eciton.api.Target;
import dev.eciton.api.Task;
import dev.eciton.types.io.FileAccess;
import java.io.File;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A listener that writes what it hears to a file, as the console shows it. */
public final class LogFile implements BuildListener, AutoCloseable {
    private static final int LABEL_WIDTH = 12;
    private static final String NL = System.lineSeparator();

    private final Project project;
    private final File file;
    private final long started = System.nanoTime();
    private @Nullable Writer out;
    private volatile int level = Project.MSG_INFO;
    private volatile boolean emacsMode;
    private boolean closed;

    /** Opens the file. Its folder must exist. */
    public LogFile(Project project, File file, boolean append) throws IOException {
        this.project = project;
        this.file = file;
        this.out = open(append);
    }

    private Writer open(boolean append) throws IOException {
        return new OutputStreamWriter(
                Files.newOutputStream(
                        FileAccess.of(project).written(file.toPath()),
                        StandardOpenOption.CREATE,
                        append ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING),
                Charset.defaultCharset());
    }

    public void showUpTo(int lastLevel) {
        level = lastLevel;
    }

    public void useEmacsMode(boolean on) {
        emacsMode = on;
    }

    /** Stopping closes the file, and starting again adds to whatever then has its name. */
    public synchronized void record(boolean on) {
        try {
            if (on && out == null && !closed) {
                out = open(true);
            } else if (!on && out != null) {
                Writer stopped = out;
                out = null;
                stopped.close();
            }
        } catch (IOException e) {
            throw IoErrors.of("write the log", file, e);
        }
    }

    @Override
    public void targetStarted(BuildEvent event) {
        Target target = event.getTarget();
        if (target != null && !target.getName().isEmpty() && level >= Project.MSG_INFO) {
            write(NL + target.getName() + ":" + NL);
        }
    }

    @Override
    public void messageLogged(BuildEvent event) {
        String message = event.getMessage();
        if (message == null || event.getPriority() > level) {
            return;
        }
        Task task = event.getTask();
        if (task == null || emacsMode) {
            write(message + NL);
            return;
        }
        String name = "[" + task.getTaskName() + "] ";
        String label = " ".repeat(Math.max(0, LABEL_WIDTH - name.length())) + name;
        write(label + String.join(NL + label, message.lines().toList()) + NL);
    }

    @Override
    public void buildFinished(BuildEvent event) {
        Throwable failure = event.getException();
        if (failure == null) {
            write(NL + "BUILD SUCCESSFUL" + NL);
        } else {
            write(NL + "BUILD FAILED" + NL + NL
                    + (failure instanceof BuildException known ? known.getReport() : failure.toString()) + NL);
        }
        long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - started);
        write("Total time: " + seconds + (seconds == 1 ? " second" : " seconds") + NL);
    }

    private synchronized void write(String text) {
        if (out == null) {
            return;
        }
        try {
            out.write(text);
            out.flush();
        } catch (IOException e) {
            throw IoErrors.of("write the log", file, e);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        record(false);
        // It has been written since the task that opened it ended, which --watch must not take for an edit.
        FileAccess.of(project).written(file.toPath());
    }
}
