package dev.eciton.antunit.internal.log;

import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.Project;

/** The level down to which the log is searched. */
public final class LogLevel extends EnumeratedAttribute {
    @Override
    public String[] getValues() {
        return new String[] {"error", "warn", "warning", "info", "verbose", "debug"};
    }

    /** The message priority for one of the allowed values. */
    public static int priorityOf(String level) {
        return switch (level) {
            case "error" -> Project.MSG_ERR;
            case "warn", "warning" -> Project.MSG_WARN;
            case "info" -> Project.MSG_INFO;
            case "verbose" -> Project.MSG_VERBOSE;
            default -> Project.MSG_DEBUG;
        };
    }
}
