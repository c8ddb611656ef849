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
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes the build as one XML document in Ant's layout, when it has finished. As a mere listener it has no stream, and
 * writes the file that the property {@code XmlLogger.file} names, by default {@code log.xml}.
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
    private long started = System.nanoTime();
    private int level = Project.MSG_DEBUG;
    private @Nullable PrintStream output;

    @Override
    public synchronized void setMessageOutputLevel(int level) {
        this.level = level;
    }

    @Override
    public synchronized int getMessageOutputLevel() {
        return level;
    }

    @Override
    public synchronized void setOutputPrintStream(PrintStream output) {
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
    public synchronized void buildStarted(BuildEvent event) {
        started = event.getNanoTime();
    }

    @Override
    public synchronized void targetStarted(BuildEvent event) {
        Target target = event.getTarget();
        if (target != null && !target.getName().isEmpty()) {
            begin(new XmlNode("target", null).with("name", target.getName()), target, event);
        }
    }

    @Override
    public synchronized void targetFinished(BuildEvent event) {
        end(event.getTarget(), event);
    }

    @Override
    public synchronized void taskStarted(BuildEvent event) {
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
    public synchronized void taskFinished(BuildEvent event) {
        end(event.getTask(), event);
    }

    @Override
    public synchronized void messageLogged(BuildEvent event) {
        if (event.getPriority() > level) {
            return;
        }
        Open task = openFor(event.getTask());
        XmlNode parent = task == null ? parentOf(event) : task.node();
        String priority = PRIORITIES.get(Math.max(0, Math.min(event.getPriority(), PRIORITIES.size() - 1)));
        parent.add(new XmlNode("message", String.valueOf(event.getMessage())).with("priority", priority));
        Throwable problem = event.getException();
        if (problem != null && level >= Project.MSG_DEBUG) {
            parent.add(new XmlNode("stacktrace", FailureText.trace(problem)));
        }
    }

    @Override
    public synchronized void buildFinished(BuildEvent event) {
        build.with("time", Elapsed.inWords(event.getNanoTime() - started));
        Throwable failure = event.getException();
        if (failure != null) {
            build.with("error", failure.toString()).add(new XmlNode("stacktrace", FailureText.trace(failure)));
        }
        Project project = event.getProject();
        byte[] document =
                document(Objects.requireNonNullElse(project.getProperty("ant.XmlLogger.stylesheet.uri"), "log.xsl"));
        if (output != null) {
            output.writeBytes(document);
            output.flush();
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

    private byte[] document(String stylesheet) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        if (!stylesheet.isEmpty()) {
            xml.append("<?xml-stylesheet type=\"text/xsl\" href=\"")
                    .append(XmlNode.attributeValue(stylesheet))
                    .append("\"?>\n\n");
        }
        build.write(xml, 0);
        return xml.toString().getBytes(StandardCharsets.UTF_8);
    }

    private void begin(XmlNode node, Object owner, BuildEvent event) {
        parentOf(event).add(node);
        open.add(new Open(node, event.getNanoTime(), event.getThread(), owner));
    }

    private void end(@Nullable Object owner, BuildEvent event) {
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
