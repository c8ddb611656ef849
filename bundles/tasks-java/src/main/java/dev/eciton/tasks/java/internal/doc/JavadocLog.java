package dev.eciton.tasks.java.internal.doc;

import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.process.LogStream;
import java.io.OutputStream;
import java.nio.charset.Charset;

/** Logs what javadoc writes, and notes whether it warned. */
final class JavadocLog extends Task {
    private final Task owner;
    private boolean warned;

    JavadocLog(Task owner) {
        this.owner = owner;
    }

    OutputStream stream(int level) {
        return new LogStream(this, level, Charset.defaultCharset());
    }

    @Override
    public void log(String line, int level) {
        boolean progress = line.startsWith("Generating ");
        warned |= !progress && !line.startsWith("Loading source file") && line.contains("warning");
        owner.log(line, progress && level == Project.MSG_INFO ? Project.MSG_VERBOSE : level);
    }

    boolean hasWarned() {
        return warned;
    }
}
