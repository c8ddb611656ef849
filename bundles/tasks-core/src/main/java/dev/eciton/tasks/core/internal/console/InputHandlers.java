package dev.eciton.tasks.core.internal.console;

import dev.eciton.api.BuildException;
import dev.eciton.api.InputHandler;
import dev.eciton.api.InputRequest;
import dev.eciton.api.Project;
import dev.eciton.api.PropertyFiles;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.tasks.core.internal.IoErrors;
import dev.eciton.types.io.FileAccess;
import java.io.ByteArrayOutputStream;
import java.io.Console;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;

/** The ways to answer a question that {@code <handler type>} names. */
final class InputHandlers {
    private static final String ANSWERS_PROPERTY = "ant.input.properties";

    private final Task owner;

    InputHandlers(Task owner) {
        this.owner = owner;
    }

    InputHandler ofType(String type) {
        return switch (type) {
            case "propertyfile" -> this::fromFile;
            case "greedy" -> this::fromAllInput;
            case "secure" -> this::unechoed;
            default -> this::fromLine;
        };
    }

    private void fromLine(InputRequest request) {
        do {
            request.setInput(ask(request, true));
        } while (!request.isInputValid());
    }

    private void fromAllInput(InputRequest request) {
        request.setInput(ask(request, false));
        if (!request.isInputValid()) {
            throw new BuildException("The input is none of the valid answers to: " + request.getFullPrompt());
        }
    }

    @SuppressWarnings("SystemConsoleNull") // Null on Java 17 wherever there is no terminal
    private void unechoed(InputRequest request) {
        Console console = System.console();
        if (console == null || owner.getProject().getBuild().getInput().isEmpty()) {
            owner.log("The answer cannot be hidden: that takes a terminal.", Project.MSG_WARN);
            fromLine(request);
            return;
        }
        do {
            char[] typed = console.readPassword("%s", request.getFullPrompt());
            if (typed == null) {
                throw endOfInput();
            }
            request.setInput(new String(typed));
        } while (!request.isInputValid());
    }

    private void fromFile(InputRequest request) {
        Project project = owner.getProject();
        File file = project.resolveFile(
                Attributes.required(
                        project.getProperty(ANSWERS_PROPERTY),
                        "No file of answers is named: set the property " + ANSWERS_PROPERTY),
                project.getBuild().getWorkingDir());
        try (InputStream in = FileAccess.of(project).open(file.toPath())) {
            request.setInput(Attributes.required(
                    PropertyFiles.read(in, project, file.getPath()).get(request.getPrompt()),
                    file + " has no answer: add an entry with the key \"" + request.getPrompt() + "\""));
        } catch (IOException e) {
            throw IoErrors.of("load", file, e);
        }
        if (!request.isInputValid()) {
            throw new BuildException(file + " answers \"" + request.getInput() + "\", which is not valid for: "
                    + request.getFullPrompt());
        }
    }

    /** Reads a byte at a time, so that what follows the answer is left for the next reader. */
    private String ask(InputRequest request, boolean oneLine) {
        owner.log(request.getFullPrompt(), Project.MSG_WARN);
        InputStream in = owner.getProject()
                .getBuild()
                .getInput()
                .orElseThrow(() -> new BuildException(
                        "<input> cannot ask, because this build takes no input: set its property with -D"));
        ByteArrayOutputStream answer = new ByteArrayOutputStream();
        try {
            int next = in.read();
            if (next < 0 && oneLine) {
                throw endOfInput();
            }
            for (; next >= 0 && !(oneLine && next == '\n'); next = in.read()) {
                answer.write(next);
            }
        } catch (IOException e) {
            throw IoErrors.of("read", "the answer", e);
        }
        String text = answer.toString(Charset.defaultCharset());
        return oneLine && text.endsWith("\r") ? text.substring(0, text.length() - 1) : text;
    }

    private static BuildException endOfInput() {
        return new BuildException(
                "The input ended before <input> had its answer: type one, or set its property with -D");
    }
}
