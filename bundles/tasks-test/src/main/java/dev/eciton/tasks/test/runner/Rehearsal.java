package dev.eciton.tasks.test.runner;

import java.io.ByteArrayOutputStream;
import java.util.Collections;
import org.junit.Test;

/**
 * A test of JUnit 4 that a forked JVM runs before its turn, and tells nobody of. Most of a short test's time goes on
 * loading JUnit and the JDK's reflection, and that is then done.
 */
public final class Rehearsal {
    static void run() {
        Selection all = new Selection(Rehearsal.class.getName(), null, Collections.<String>emptyList());
        try {
            JUnit4Plan.of(Rehearsal.class, all).run(new Journal(new EventWriter(new ByteArrayOutputStream()), true));
        } catch (Exception | LinkageError unusable) {
            // The tests will meet the same fault, and report it.
        }
    }

    @Test
    public void nothing() {}
}
