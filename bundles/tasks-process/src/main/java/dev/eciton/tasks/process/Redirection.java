package dev.eciton.tasks.process;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The streams for the programs that one execution of a task runs, one after another. Closing it sets the properties
 * that take their output. Not thread-safe.
 */
public final class Redirection implements AutoCloseable {
    private final Task task;
    private final Redirector attributes;
    private final Redirector element;
    private final boolean append;
    private final Map<String, Capture> captures = new LinkedHashMap<>();

    /** Something that reads and writes a program's three streams. */
    @FunctionalInterface
    public interface Program<T> {
        /** Runs, and leaves the streams open. The input is null if the build file gives none. */
        T run(@Nullable InputStream in, OutputStream out, OutputStream err) throws IOException;
    }

    private record Capture(ByteArrayOutputStream bytes, Charset charset) {}

    Redirection(Task task, Redirector attributes, Redirector element) {
        this.task = task;
        this.attributes = attributes;
        this.element = element;
        this.append = either(element.switches.append, attributes.switches.append);
    }

    private static boolean either(@Nullable Boolean first, @Nullable Boolean second) {
        return Boolean.TRUE.equals(first != null ? first : second);
    }

    /**
     * Opens the streams, runs a program with them, and closes them.
     *
     * @param source the name that the redirector's mappers get, if there is one
     */
    public <T> T run(@Nullable String source, Program<T> program) throws IOException {
        Project project = task.getProject();
        Channel.Plan in = element.in.plan(project, source, attributes.in);
        Channel.Plan out = element.out.plan(project, source, attributes.out);
        Channel.Plan err = element.err.plan(project, source, attributes.err);
        boolean logError = either(element.switches.logError, attributes.switches.logError);
        check(out, err, logError);

        T result;
        try (OutputFiles files = new OutputFiles(project.getBuild(), append)) {
            try (InputStream input = input(in, source);
                    OutputStream output = filtered(tee(sinks(out, "Output", files), out, Project.MSG_INFO), in, out)) {
                boolean mixed = !err.isStored() && !err.discard() && !logError;
                List<OutputStream> errorSinks = mixed ? List.of(branch(output)) : sinks(err, "Error", files);
                try (OutputStream error = filtered(tee(errorSinks, err, Project.MSG_WARN), in, err);
                        OutputStream plain = mixed ? branch(output) : new Tee(List.of(output))) {
                    result = program.run(input, plain, error);
                }
            }
            if (element.switches.createEmptyFiles) {
                files.createAll();
            }
        } catch (IOException e) {
            captures.values().removeIf(capture -> capture.bytes().size() == 0);
            throw e;
        } finally {
            if (!append) {
                close();
            }
        }
        return result;
    }

    /** Says that there was nothing to run. The properties that the task's own attributes name become empty. */
    public void skip() {
        for (Channel channel : List.of(attributes.out, attributes.err)) {
            if (channel.property != null) {
                task.getProject().setNewProperty(channel.property, "");
            }
        }
    }

    private void check(Channel.Plan out, Channel.Plan err, boolean logError) {
        if (out.discard() && out.isStored()) {
            throw new BuildException("Cant discard output when output or outputProperty are set", task.getLocation());
        }
        if (err.discard() && (err.isStored() || logError)) {
            throw new BuildException(
                    "Cant discard error output when error, errorProperty or logError are set", task.getLocation());
        }
    }

    private @Nullable InputStream input(Channel.Plan in, @Nullable String source) {
        String text = element.switches.inputString;
        if (text == null && element.in.files(task.getProject(), source).isEmpty()) {
            text = attributes.switches.inputString;
        }
        InputStream raw;
        if (text != null) {
            task.log(
                    "Using input" + (element.switches.logInputString ? " \"" + text + "\"" : " string"),
                    Project.MSG_VERBOSE);
            raw = new ByteArrayInputStream(text.getBytes(in.charset()));
        } else if (!in.files().isEmpty()) {
            task.log("Redirecting input from file" + (in.files().size() == 1 ? "" : "s"), Project.MSG_VERBOSE);
            raw = concatenate(in.files());
        } else {
            return null;
        }
        return in.filters().isEmpty() ? raw : new FilteredInput(raw, in.filters(), in.charset());
    }

    private InputStream concatenate(List<File> files) {
        List<InputStream> streams = new ArrayList<>();
        for (File file : files) {
            try {
                task.getProject().getBuild().fileRead(file.toPath());
                streams.add(new FileInputStream(file));
            } catch (FileNotFoundException e) {
                task.log("Failed to open " + e.getMessage(), Project.MSG_ERR);
            }
        }
        return new SequenceInputStream(Collections.enumeration(streams));
    }

    private List<OutputStream> sinks(Channel.Plan plan, String title, OutputFiles files) {
        List<OutputStream> sinks = new ArrayList<>();
        for (File file : plan.files()) {
            task.log(title + (append ? " appended to " : " redirected to ") + file, Project.MSG_VERBOSE);
            sinks.add(files.streamTo(file));
        }
        String property = plan.property();
        if (property != null) {
            task.log(title + " redirected to property: " + property, Project.MSG_VERBOSE);
            sinks.add(
                    captures.computeIfAbsent(property, name -> new Capture(new ByteArrayOutputStream(), plan.charset()))
                            .bytes());
        }
        if (plan.discard()) {
            sinks.add(OutputStream.nullOutputStream());
        }
        return sinks;
    }

    private OutputStream tee(List<OutputStream> sinks, Channel.Plan plan, int level) {
        List<OutputStream> all = new ArrayList<>(sinks);
        if (sinks.isEmpty() || element.switches.alwaysLog) {
            all.add(new LogStream(task, level, plan.charset()));
        }
        return new Tee(all);
    }

    private static OutputStream filtered(OutputStream sink, Channel.Plan in, Channel.Plan plan) {
        return plan.filters().isEmpty() && plan.charset().equals(in.charset())
                ? sink
                : new FilteredOutput(sink, in.charset(), plan.filters(), plan.charset());
    }

    private OutputStream branch(OutputStream shared) {
        return element.switches.binaryOutput ? new SharedOutput.Bytes(shared) : new SharedOutput.Lines(shared);
    }

    @Override
    public void close() {
        for (Map.Entry<String, Capture> entry : captures.entrySet()) {
            String text = entry.getValue().bytes().toString(entry.getValue().charset());
            task.getProject()
                    .setNewProperty(entry.getKey(), text.lines().collect(Collectors.joining(System.lineSeparator())));
        }
        captures.clear();
    }
}
