package dev.eciton.tasks.process;

import dev.eciton.api.Project;
import dev.eciton.api.Task;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;

/** Logs each line of what is written as a message of a task. Closing it logs a last line that has no end. */
public final class LogStream extends LineStream {
    private final Task task;
    private final int level;
    private final Charset charset;

    /** A stream that logs at a level, such as {@link Project#MSG_INFO}. */
    public LogStream(Task task, int level, Charset charset) {
        this.task = task;
        this.level = level;
        this.charset = charset;
    }

    @Override
    void line(ByteArrayOutputStream line) {
        task.log(line.toString(charset), level);
    }
}
