package dev.eciton.antunit.internal.log;

import dev.eciton.api.BuildException;
import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.ProjectComponent;
import org.jspecify.annotations.Nullable;

/** A condition on the test's log. */
@Doc("True if the test has logged a text.")
public final class LogContains extends ProjectComponent implements Condition {
    private @Nullable String text;
    private int level = Project.MSG_INFO;
    private boolean mergeLines = true;

    @Doc("The text to look for.")
    public void setText(String wanted) {
        text = wanted;
    }

    @Doc("The least important level to search; info by default.")
    public void setLevel(LogLevel least) {
        level = LogLevel.priorityOf(least.toString());
    }

    @Doc("Whether messages are joined with no line break between them; true by default.")
    public void setMergeLines(boolean merge) {
        mergeLines = merge;
    }

    @Override
    public boolean eval() {
        String wanted = text;
        if (wanted == null) {
            throw new BuildException("the text attribute is required");
        }
        return LogCapturer.textOf(getProject(), level, mergeLines)
                .filter(log -> log.contains(wanted))
                .isPresent();
    }
}
