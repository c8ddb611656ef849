package dev.eciton.loggers;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildException;
import dev.eciton.api.BuildLogger;
import dev.eciton.api.Project;
import dev.eciton.api.Recorder;
import dev.eciton.api.Target;
import dev.eciton.api.Task;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes the build as one XML document in Ant's layout, when it has finished. As a mere listener it has no stream, and
 * writes the file that the property {@code XmlLogger.file} names, by default {@code log.xml}. Its lock
 * guards the tree, and no task, failure or project is asked anything under it.
 */
final class XmlLogger implements BuildLogger {
    private static final List<String> PRIORITIES = List.of("error", "warn", "info", "debug");

    /** An element whose finished event is yet to come. */
    private record Open(
            XmlNode node,
            long started,
            Thread thread,
            @Nullable Object owner) {}

    private final XmlNode build = new XmlNode("build", null);
    private final List<Open> open = new ArrayList<>();
    private volatile long started = System.nanoTime();
    private volatile int level = Project.MSG_DEBUG;
    private volatile @Nullable PrintStream output;

    @Override
    public void setMessageOutputLevel(int level) {
        this.level = level;
    }

    @Override
    public int getMessageOutputLevel() {
        return level;
    }

    @Override
    public void setOutputPrintStream(PrintStream output) {
        this.output = output;
    }

    @Override
    public void setErrorPrintStream(PrintStream error) {
        // Errors are part of the one document.
    }

    @Override
    public void setEmacsMode(boolean emacsMode) {
        // Messages have no adornments to leave out.
    }

    @Override
    public void buildStarted(BuildEvent event) {
        started = event.getNanoTime();
    }

    @Override
    public void targetStarted(BuildEvent event) {
        Target target = event.getTarget();
        if (target != null && !target.getName().isEmpty()) {
            begin(new XmlNode("target", null).with("name", target.getName()), target, event);
        }
    }

    @Override
    public void targetFinished(BuildEvent event) {
        end(event.getTarget(), event);
    }

    @Override
    public void taskStarted(BuildEvent event) {
        Task task = event.getTask();
        if (task != null) {
            begin(
                    new XmlNode("task", null)
                            .with("name", task.getTaskName())
                            .with("location", task.getLocation().toString()),
                    task,
                    event);
        }
    }

    @Override
    public void taskFinished(BuildEvent event) {
        end(event.getTask(), event);
    }

    @Override
    public void messageLogged(BuildEvent event) {
        if (event.getPriority() > level) {
            return;
        }
        String priority = PRIORITIES.get(Math.max(0, Math.min(event.getPriority(), PRIORITIES.size() - 1)));
        add(new XmlNode("message", String.valueOf(event.getMessage())).with("priority", priority), event);
        Throwable problem = event.getException();
        if (problem != null && level >= Project.MSG_DEBUG) {
            add(new XmlNode("stacktrace", FailureText.trace(problem)), event);
        }
    }

    private synchronized void add(XmlNode node, BuildEvent event) {
        Open task = openFor(event.getTask());
        (task == null ? parentOf(event) : task.node()).add(node);
    }

    @Override
    public void buildFinished(BuildEvent event) {
        Throwable failure = event.getException();
        if (failure != null) {
            fail(failure.toString(), FailureText.trace(failure));
        }
        Project project = event.getProject();
        byte[] document = document(
                Objects.requireNonNullElse(project.getProperty("ant.XmlLogger.stylesheet.uri"), "log.xsl"), event);
        PrintStream stream = output;
        if (stream != null) {
            stream.writeBytes(document);
            stream.flush();
            return;
        }
        String name = Objects.requireNonNullElse(project.getProperty("XmlLogger.file"), "log.xml");
        File file = project.resolveFile(name, project.getBuild().getWorkingDir());
        try (OutputStream out = new FileOutputStream(file)) {
            out.write(document);
            project.getBuild().getRecorder().file(Recorder.Access.WRITTEN, file.toPath());
        } catch (IOException e) {
            throw new BuildException("Unable to write log file: " + e.getMessage(), e);
        }
    }

    private synchronized void fail(String error, String trace) {
        build.with("error", error).add(new XmlNode("stacktrace", trace));
    }

    private synchronized byte[] document(String stylesheet, BuildEvent end) {
        return build.with("time", Elapsed.inWords(end.getNanoTime() - started)).asDocument(stylesheet);
    }

    private synchronized void begin(XmlNode node, Object owner, BuildEvent event) {
        parentOf(event).add(node);
        open.add(new Open(node, event.getNanoTime(), event.getThread(), owner));
    }

    private synchronized void end(@Nullable Object owner, BuildEvent event) {
        Open element = openFor(owner);
        if (element != null) {
            open.remove(element);
            element.node().with("time", Elapsed.inWords(event.getNanoTime() - element.started()));
        }
    }

    /** The innermost element that is open on the event's thread, or else its target's, or else the build's. */
    private XmlNode parentOf(BuildEvent event) {
        for (int i = open.size() - 1; i >= 0; i--) {
            if (open.get(i).thread() == event.getThread()) {
                return open.get(i).node();
            }
        }
        Open target = openFor(event.getTarget());
        return target == null ? build : target.node();
    }

    private @Nullable Open openFor(@Nullable Object owner) {
        for (int i = open.size() - 1; i >= 0; i--) {
            if (open.get(i).owner() == owner) {
                return open.get(i);
            }
        }
        return null;
    }
}
