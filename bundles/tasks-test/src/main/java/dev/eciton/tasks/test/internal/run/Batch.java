package dev.eciton.tasks.test.internal.run;

import dev.eciton.api.Task;
import dev.eciton.tasks.test.runner.Request;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Classes that run in one JVM, one after another. */
public interface Batch {
    /** How a batch went. */
    record Verdict(
            boolean failures, boolean errors, @Nullable Crash crash) {}

    Setup setup();

    Request request();

    List<? extends TestClass> classes();

    /** Writes the reports that stand for a crash. */
    void crashed(Crash crash, Task log, int thread) throws IOException;

    /** Sets the properties, or fails the build. It is called on the task's thread. */
    void ended(Verdict verdict);
}
