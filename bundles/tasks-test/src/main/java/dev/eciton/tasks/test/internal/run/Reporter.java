package dev.eciton.tasks.test.internal.run;

import dev.eciton.tasks.test.internal.result.Case;
import dev.eciton.tasks.test.internal.result.ClassResult;
import dev.eciton.tasks.test.runner.Event;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reports one run of one class. */
public interface Reporter {
    void began(String className);

    /** Hears PLANNED, which has no case, START, PROBLEM and FINISH. */
    void happened(Event event, ClassResult result, @Nullable Case subject);

    /** Whether the log shows what the tests write to a stream. */
    boolean shows(boolean error);

    /** Whether the result keeps it. */
    boolean keeps(boolean error);

    void ended(ClassResult result) throws IOException;
}
