package dev.eciton.testkit;

import java.util.Optional;

/**
 * One event of a build.
 *
 * @param target the target's name, or empty
 * @param task the task's name, or empty
 * @param message a message's text, or empty
 * @param level a message's level, from {@code Project.MSG_ERR} to {@code Project.MSG_DEBUG}
 * @param failure why a build, a target or a task ended badly
 */
public record Event(Kind kind, String target, String task, String message, int level, Optional<Throwable> failure) {
    /** What happened. */
    public enum Kind {
        BUILD_STARTED,
        BUILD_FINISHED,
        SUB_BUILD_STARTED,
        SUB_BUILD_FINISHED,
        TARGET_STARTED,
        TARGET_FINISHED,
        TASK_STARTED,
        TASK_FINISHED,
        MESSAGE
    }
}
