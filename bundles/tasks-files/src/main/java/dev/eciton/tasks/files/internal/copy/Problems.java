package dev.eciton.tasks.files.internal.copy;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.files.internal.Words;
import dev.eciton.types.io.Bulk;
import java.io.IOException;

/** What a problem leads to: a failed build, a message or nothing. Thread-safe. */
record Problems(Task task, boolean fatal, boolean quiet) {
    /** Reports a source that is not there. */
    void missing(String message) {
        if (fatal) {
            throw new BuildException(message);
        }
        if (!quiet) {
            task.log(message, Project.MSG_ERR);
        }
    }

    /** Reports an operation that failed. */
    void failed(String operation, IOException cause) {
        Bulk.checkInterrupted();
        String message = operation + " due to " + Words.reason(cause);
        if (fatal) {
            throw new BuildException(message, cause);
        }
        task.log(message, quiet ? Project.MSG_VERBOSE : Project.MSG_ERR);
    }
}
