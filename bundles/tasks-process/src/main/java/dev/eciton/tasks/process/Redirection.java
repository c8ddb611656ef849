package dev.eciton.tasks.process;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.TextCodec;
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
 * The streams for the programs that one execution of a task runs, one after another. A run that does not append sets
 * the properties that take its output. Not thread-safe.
 */
public final class Redirection implements AutoCloseable {
    private final Task task;
    private final Redirector attributes;
    private final Redirector element;
    private final boolean append;
    private final boolean hasElement;
    private final Map<String, Capture> outputs = new LinkedHashMap<>();
    private final Map<String, Capture> errors = new LinkedHashMap<>();

    /** Something that reads and writes a program's three streams. */
    @FunctionalInterface
    public interface Program<T> {
        /** Runs, and leaves the streams open. The input is null if the build file gives none. */
        T run(@Nullable InputStream in, OutputStream out, OutputStream err) throws IOException;
    }

    private record Capture(ByteArrayOutputStream bytes, Charset charset) {}

    Redirection(Task task, Redirector attributes, @Nullable Redirector nested) {
        this.task = task;
        this.attributes = attributes;
        this.element = nested == null ? new Redirector() : nested;
        this.hasElement = nested != null;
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
        try (OutputFiles files = new OutputFiles(FileAccess.of(project), append)) {
            try (InputStream input = input(in, source);
                    OutputStream output =
                            filtered(tee(sinks(out, "Output", files, outputs), out, Project.MSG_INFO), in, out)) {
                boolean mixed = !err.isStored() && !err.discard() && !logError;
                List<OutputStream> errorSinks = mixed ? List.of(branch(output)) : sinks(err, "Error", files, errors);
                try (OutputStream error = filtered(tee(errorSinks, err, Project.MSG_WARN), in, err);
                        OutputStream plain = mixed ? branch(output) : new Tee(List.of(output))) {
                    result = program.run(input, plain, error);
                }
            }
            if (element.switches.createEmptyFiles) {
                files.createAll();
            }
        } catch (IOException e) {
            outputs.values().removeIf(capture -> capture.bytes().size() == 0);
            errors.values().removeIf(capture -> capture.bytes().size() == 0);
            throw e;
        } finally {
            if (!append) {
                setProperties();
            }
        }
        return result;
    }

    /** Says that there was nothing to run. Without a nested redirector, the task's properties become empty. */
    public void skip() {
        for (Channel channel : List.of(attributes.out, attributes.err)) {
            if (channel.property != null && !hasElement) {
                task.getProject().setNewProperty(channel.property, "");
            }
        }
    }

    private void check(Channel.Plan out, Channel.Plan err, boolean logError) {
        if (out.discard() && out.isStored()) {
            throw new BuildException("discardOutput drops what output or outputProperty is to keep", task.getLocation())
                    .withHint("Remove one of them.");
        }
        if (err.discard() && (err.isStored() || logError)) {
            throw new BuildException(
                            "discardError drops what error, errorProperty or logError is to keep", task.getLocation())
                    .withHint("Remove one of them.");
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
            // As in Ant, the string has the platform's encoding whatever inputencoding says.
            raw = new ByteArrayInputStream(TextCodec.of(null, null)
                    .writing("inputstring", task.getProject())
                    .encode(text));
            warnOfEncoding("inputstring is passed", text, in.charset());
        } else if (!in.files().isEmpty()) {
            task.log("The input comes from " + in.files(), Project.MSG_VERBOSE);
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
                streams.add(new FileInputStream(
                        FileAccess.of(task.getProject()).read(file.toPath()).toFile()));
            } catch (FileNotFoundException e) {
                task.log("The program gets no input from " + e.getMessage(), Project.MSG_ERR);
            }
        }
        return new SequenceInputStream(Collections.enumeration(streams));
    }

    private List<OutputStream> sinks(
            Channel.Plan plan, String title, OutputFiles files, Map<String, Capture> captures) {
        List<OutputStream> sinks = new ArrayList<>();
        if (plan.files().size() > 1) {
            task.log(title + " goes only to the first of " + plan.files() + ", as in Ant.", Project.MSG_WARN);
        }
        if (!plan.files().isEmpty()) {
            File file = plan.files().get(0);
            task.log(title + (append ? " appended to " : " redirected to ") + file, Project.MSG_VERBOSE);
            sinks.add(files.streamTo(file));
        }
        String property = plan.property();
        if (property != null) {
            task.log(title + " goes to the property " + property, Project.MSG_VERBOSE);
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

    private OutputStream filtered(OutputStream sink, Channel.Plan in, Channel.Plan plan) {
        return plan.filters().isEmpty() && plan.charset().equals(in.charset())
                ? sink
                : new FilteredOutput(
                        sink,
                        new TextCodec(in.charset(), plan.charset())
                                .writing(
                                        plan.files().isEmpty()
                                                ? "The program's output"
                                                : plan.files().get(0),
                                        task.getProject()),
                        plan.filters());
    }

    private OutputStream branch(OutputStream shared) {
        return element.switches.binaryOutput ? new SharedOutput.Bytes(shared) : new SharedOutput.Lines(shared);
    }

    /** The output wins over the errors where both name one property. */
    private void setProperties() {
        for (Map<String, Capture> captures : List.of(outputs, errors)) {
            captures.forEach((name, capture) -> {
                String text = capture.bytes().toString(Charset.defaultCharset());
                warnOfEncoding(
                        "The property " + name + " is read",
                        capture.bytes().toString(capture.charset()),
                        capture.charset());
                task.getProject()
                        .setNewProperty(name, text.lines().collect(Collectors.joining(System.lineSeparator())));
            });
            captures.clear();
        }
    }

    private void warnOfEncoding(String what, String text, Charset declared) {
        Charset platform = Charset.defaultCharset();
        if (!declared.equals(platform) && !new String(text.getBytes(platform), declared).equals(text)) {
            task.log(what + " in " + platform + ", as in Ant, and not in " + declared + ".", Project.MSG_WARN);
        }
    }

    /** Sets the properties that are not set yet. */
    @Override
    public void close() {
        setProperties();
    }

    /** Drops what was appended for properties, as a task that runs one program does in Ant, and warns of that. */
    public void dropAppended() {
        for (Map<String, Capture> captures : List.of(outputs, errors)) {
            for (String name : captures.keySet()) {
                task.log(
                        "With append, the property " + name + " is not set, as in Ant. Read the file instead.",
                        Project.MSG_WARN);
            }
            captures.clear();
        }
    }
}
