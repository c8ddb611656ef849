package dev.eciton.tasks.test.internal.run;

import dev.eciton.api.Task;
import dev.eciton.tasks.process.ChildProcess;
import dev.eciton.tasks.test.internal.result.Transcript;
import dev.eciton.tasks.test.runner.Request;
import dev.eciton.tasks.test.runner.Selection;
import dev.eciton.types.state.Digest;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** The JVM, or the JVMs, of one {@link Setup}. */
interface Host extends Closeable {
    /** The hash of all that can change a test's result, but for what it loads. */
    Digest settings();

    /** Why it cannot be known what a test loads, or empty. */
    String blindSpot();

    /** Starts a JVM for a later run, where nothing can show that it started early. */
    void startAhead();

    /**
     * Runs classes until all have ended, or their JVM has.
     *
     * @param launched is run when they are under way
     */
    ChildProcess.Result run(
            Request request, List<Selection> classes, Transcript transcript, Task log, Runnable launched)
            throws IOException;
}
