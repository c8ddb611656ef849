package dev.eciton.engine.internal.project;

import dev.eciton.api.BuildException;
import dev.eciton.api.InputHandler;
import dev.eciton.api.InputRequest;
import dev.eciton.api.Project;
import dev.eciton.api.PropertyFiles;
import dev.eciton.api.Task;
import dev.eciton.engine.internal.context.OutputOrder;
import dev.eciton.engine.internal.context.Strands;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Asks through the log, and reads the answer from the build's standard input. */
final class ConsoleInput implements InputHandler {
    private final EngineProject project;

    ConsoleInput(EngineProject project) {
        this.project = project;
    }

    @Override
    public void handleInput(InputRequest request) {
        InputStream in = project.build()
                .getInput()
                .orElseThrow(() -> new BuildException("Failed to read input from Console.")
                        .withHint("The build may read no input (-noinput). Set the property with -D instead."));
        Strands strands = project.build().strands();
        Task asking = strands.frame().task();
        do {
            // A question cannot wait its turn behind another target's output.
            strands.run(strands.frame().with((OutputOrder.Group) null), () -> {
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
                        throw new BuildException("unexpected end of stream while reading input");
                    }
                    break;
                }
                if (next != '\r') {
                    line.write(next);
                }
            }
        } catch (IOException e) {
            throw new BuildException("Failed to read input from Console.", e);
        }
        byte[] bytes = line.toByteArray();
        return new String(
                bytes,
                PropertyFiles.charsetOf(bytes).equals(StandardCharsets.UTF_8)
                        ? StandardCharsets.UTF_8
                        : Charset.defaultCharset());
    }
}
