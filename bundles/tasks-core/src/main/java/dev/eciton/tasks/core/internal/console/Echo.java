package dev.eciton.tasks.core.internal.console;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.LogLevel;
import dev.eciton.tasks.core.internal.Output;
import dev.eciton.types.Resource;
import dev.eciton.types.io.TextCodec;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import org.jspecify.annotations.Nullable;

@Doc("Logs a message, or writes it to a file.")
public final class Echo extends Task {
    private String text = "";
    private String message = "";
    private @Nullable LogLevel level;
    private @Nullable File file;
    private @Nullable Resource output;
    private boolean append;
    private @Nullable String encoding;
    private boolean force;

    @Doc("The message.")
    public void setMessage(String message) {
        this.message = message;
    }

    @Doc("The level to log at; warning by default.")
    public void setLevel(LogLevel level) {
        this.level = level;
    }

    @Doc("The file to write to.")
    public void setFile(File file) {
        this.file = file;
    }

    @Doc("The file or other resource to write to.")
    public void setOutput(Resource output) {
        this.output = output;
    }

    @Doc("Whether to add to the file; false by default.")
    public void setAppend(boolean append) {
        this.append = append;
    }

    @Doc("The file's encoding; by default the platform's.")
    public void setEncoding(String encoding) {
        this.encoding = encoding;
    }

    @Doc("Whether to overwrite a read-only file; false by default.")
    public void setForce(boolean force) {
        this.force = force;
    }

    @Doc("More of the message.")
    public void addText(String more) {
        text += more;
    }

    @Override
    public void execute() {
        if (file != null && output != null) {
            throw new BuildException("<echo> has both file and output: remove one");
        }
        String whole = text.isEmpty() ? message : message.concat(getProject().replaceProperties(text));
        String lines = whole.isEmpty() ? System.lineSeparator() : whole;
        Resource target = file != null ? new FileResource(getProject(), file) : output;
        if (target == null) {
            int priority = level == null ? Project.MSG_WARN : level.level();
            lines.lines().forEach(line -> log(line, priority));
            return;
        }
        TextCodec codec = TextCodec.of("".equals(encoding) ? null : encoding, null);
        Output.write(
                getProject(),
                target,
                codec.writing(target, getProject()).withLiteral(text).encode(lines),
                append,
                force);
    }
}
