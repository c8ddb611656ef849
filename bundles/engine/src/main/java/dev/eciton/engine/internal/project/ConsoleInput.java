package dev.eciton.engine.internal.project;

import dev.eciton.api.BuildException;
import dev.eciton.api.InputHandler;
import dev.eciton.api.InputRequest;
import dev.eciton.api.Project;
import dev.eciton.api.PropertyFiles;
import dev.eciton.api.Task;
import dev.eciton.engine.internal.context.BuildThreads;
import dev.eciton.engine.internal.context.OutputOrder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Asks through the log, and reads the answer from the build's standard input. */
final class ConsoleInput implements InputHandler {
    private final Project project;
    private final BuildThreads threads;

    ConsoleInput(Project project, BuildThreads threads) {
        this.project = project;
        this.threads = threads;
    }

    @Override
    public void handleInput(InputRequest request) {
        InputStream in = project.getBuild()
                .getInput()
                .orElseThrow(() -> new BuildException(
                                "The build asks \"" + request.getPrompt() + "\", but may read no input (-noinput)")
                        .withHint("Set the property with -D instead."));

        Task asking = threads.frame().task();
        do {
            // A question cannot wait its turn behind another target's output.
            threads.run(threads.frame().with((OutputOrder.Group) null), () -> {
                if (asking == null) {
                    project.log(request.getFullPrompt(), Project.MSG_WARN);
                } else {
                    asking.log(request.getFullPrompt(), Project.MSG_WARN);
                }
            });
            request.setInput(readLine(in));
        } while (!request.isInputValid());
    }

    /** Reads byte by byte, so that what follows the line stays for the next reader. */
    private static String readLine(InputStream in) {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try {
            for (int next = in.read(); next != '\n'; next = in.read()) {
                if (next < 0) {
                    if (line.size() == 0) {
                        throw new BuildException("The standard input ended before the question was answered")
                                .withHint("Set the property with -D, or give it a default.");
                    }
                    break;
                }
                if (next != '\r') {
                    line.write(next);
                }
            }
        } catch (IOException e) {
            throw new BuildException("Cannot read the answer from the standard input: " + e.getMessage(), e);
        }
        byte[] bytes = line.toByteArray();
        return new String(
                bytes,
                PropertyFiles.charsetOf(bytes).equals(StandardCharsets.UTF_8)
                        ? StandardCharsets.UTF_8
                        : Charset.defaultCharset());
    }
}
