package dev.eciton.tasks.files.internal.copy;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.files.internal.Words;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileAccess;
import java.io.IOException;

/** What a problem leads to: a failed build, a message or nothing. Thread-safe. */
record Problems(Task task, boolean fatal, boolean quiet) {
    Project project() {
        return task.getProject();
    }

    FileAccess files() {
        return FileAccess.of(project());
    }

    /** Reports a source that is not there. */
    void missing(String message) {
        if (fatal) {
            throw new BuildException(message).withHint("If it may be missing, set failonerror=\"false\".");
        }
        if (!quiet) {
            task.log("Warning: " + message, Project.MSG_ERR);
        }
    }

    /** Reports an operation that failed. */
    void failed(String operation, IOException cause) {
        Bulk.checkInterrupted();
        String message = operation + ": " + Words.reason(cause);
        if (fatal) {
            throw new BuildException(message, cause);
        }
        task.log(message, quiet ? Project.MSG_VERBOSE : Project.MSG_ERR);
    }
}
