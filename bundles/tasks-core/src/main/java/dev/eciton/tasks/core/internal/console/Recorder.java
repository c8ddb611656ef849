package dev.eciton.tasks.core.internal.console;

import dev.eciton.api.Doc;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.tasks.core.internal.IoErrors;
import dev.eciton.tasks.core.internal.LogFile;
import dev.eciton.tasks.core.internal.LogLevel;
import java.io.File;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

@Doc("Copies the log to a file, from now until it is stopped or the project ends.")
public final class Recorder extends Task {
    private @Nullable String name;
    private @Nullable Action action;
    private boolean append;
    private boolean emacsMode;
    private @Nullable LogLevel logLevel;
    private boolean relativeToBaseDir;

    @Doc("The file, which also identifies the recorder.")
    public void setName(String name) {
        this.name = name;
    }

    @Doc("Whether to start or to stop; a new recorder starts.")
    public void setAction(Action action) {
        this.action = action;
    }

    @Doc("Whether a new recorder adds to the file; false by default.")
    public void setAppend(boolean append) {
        this.append = append;
    }

    @Doc("Whether to leave out the tasks' names; false by default.")
    public void setEmacsMode(boolean emacsMode) {
        this.emacsMode = emacsMode;
    }

    @Doc("The last level to record; info at first.")
    public void setLogLevel(LogLevel logLevel) {
        this.logLevel = logLevel;
    }

    @Doc("Whether a relative name resolves against the base folder, not the working folder.")
    public void setRelativeToBaseDir(boolean relativeToBaseDir) {
        this.relativeToBaseDir = relativeToBaseDir;
    }

    @Override
    public void execute() {
        Project project = getProject();
        File file = project.resolveFile(
                Attributes.required(name, "<record> needs the attribute name"),
                relativeToBaseDir ? project.getBaseDir() : project.getBuild().getWorkingDir());
        LogFile log;
        try {
            log = Recorders.of(project).open(project, file, append);
        } catch (IOException e) {
            throw IoErrors.of("record to", file, e);
        }
        if (logLevel != null) {
            log.showUpTo(logLevel.level());
        }
        log.useEmacsMode(emacsMode);
        if (action != null) {
            log.record("start".equals(action.getValue()));
        }
    }

    /** What to do with a recorder. */
    public static final class Action extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"start", "stop"};
        }
    }
}
