package dev.eciton.tasks.core.internal;

import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.Project;
import java.util.List;

/** The level of a message. */
public final class LogLevel extends EnumeratedAttribute {
    private static final List<Integer> LEVELS = List.of(
            Project.MSG_ERR,
            Project.MSG_WARN,
            Project.MSG_WARN,
            Project.MSG_INFO,
            Project.MSG_VERBOSE,
            Project.MSG_DEBUG);

    @Override
    public String[] getValues() {
        return new String[] {"error", "warn", "warning", "info", "verbose", "debug"};
    }

    /** The level, from {@link Project#MSG_ERR} to {@link Project#MSG_DEBUG}. */
    public int level() {
        return LEVELS.get(getIndex());
    }
}
