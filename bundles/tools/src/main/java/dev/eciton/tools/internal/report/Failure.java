package dev.eciton.tools.internal.report;

import org.jspecify.annotations.Nullable;

/**
 * A failure, where it began.
 *
 * @param origin null if it began outside all targets and tasks
 * @param log what its target had logged by then
 */
record Failure(@Nullable Span origin, String message, String log) {
    /** Whether a task around it, such as {@code retry}, went on regardless. */
    boolean wasCaught() {
        for (Span span = origin; span != null; span = span.parent) {
            if (!span.failed()) {
                return true;
            }
        }
        return false;
    }
}
