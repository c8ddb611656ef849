package dev.eciton.antunit.internal.assertions;

import dev.eciton.antunit.internal.log.LogCapturer;
import dev.eciton.antunit.internal.log.LogLevel;
import dev.eciton.api.Doc;
import org.jspecify.annotations.Nullable;

/** An assertion on what the test has logged since its {@code setUp} began. */
public abstract class LogAssertion extends Assertion {
    private @Nullable String text;
    private String level = "info";
    private boolean mergeLines = true;

    @Doc("The text to look for.")
    public void setText(String wanted) {
        text = wanted;
    }

    @Doc("The least important level to search; info by default.")
    public void setLevel(LogLevel least) {
        level = least.toString();
    }

    @Doc("Whether messages are joined with no line break between them; true by default.")
    public void setMergeLines(boolean merge) {
        mergeLines = merge;
    }

    final void expect(boolean logged, String complaint) {
        String wanted = required(text, "text");
        boolean found = LogCapturer.textOf(getProject(), LogLevel.priorityOf(level), mergeLines)
                .filter(log -> log.contains(wanted))
                .isPresent();
        check(found == logged, complaint + " '" + wanted + "' at level " + level);
    }

    @Doc("Asserts that the test has logged a text.")
    public static final class Contains extends LogAssertion {
        @Override
        public void execute() {
            expect(true, "Expected log to contain");
        }
    }

    @Doc("Asserts that the test has not logged a text.")
    public static final class DoesntContain extends LogAssertion {
        @Override
        public void execute() {
            expect(false, "Unexpected log");
        }
    }
}
