package dev.eciton.antunit.internal.assertions;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import dev.eciton.api.TaskContainer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a failure into a success, and a success into a failure. */
@Doc("Asserts that the nested tasks fail.")
public final class ExpectFailure extends Task implements TaskContainer {
    private final List<Task> tasks = new ArrayList<>();
    private @Nullable String expectedMessage;
    private @Nullable String message;

    @Doc("Text that the message of the failure, or of a failure that it wraps, must contain.")
    public void setExpectedMessage(String text) {
        expectedMessage = text;
    }

    @Doc("The message to fail the test with.")
    public void setMessage(String text) {
        message = text;
    }

    @Override
    @Doc("A task to run.")
    public void addTask(Task task) {
        tasks.add(task);
    }

    @Override
    public void execute() {
        try {
            getProject().withLocalScope(() -> tasks.forEach(Task::perform));
        } catch (BuildException e) {
            if (getProject().getBuild().isCancelled()) {
                throw e;
            }
            String wanted = expectedMessage;
            if (wanted != null
                    && causesOf(e).stream()
                            .takeWhile(BuildException.class::isInstance)
                            .map(Throwable::getMessage)
                            .noneMatch(text -> text != null && text.contains(wanted))) {
                throw failure(
                        "Expected build failure with message '" + wanted + "' but was '" + e.getMessage() + "'", e);
            }
            return;
        }
        throw failure("Expected build failure", null);
    }

    private AssertionFailedException failure(String defaultMessage, @Nullable Throwable cause) {
        return new AssertionFailedException(message == null ? defaultMessage : message, cause, getLocation());
    }

    /** A problem and its causes, outermost first, each once. */
    public static List<Throwable> causesOf(Throwable problem) {
        List<Throwable> chain = new ArrayList<>();
        for (Throwable cause = problem; cause != null && !chain.contains(cause); cause = cause.getCause()) {
            chain.add(cause);
        }
        return chain;
    }
}
