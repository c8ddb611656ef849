package dev.eciton.tasks.test.internal.result;

import dev.eciton.tasks.test.runner.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Why a case did not pass.
 *
 * @param outcome what reports show
 * @param counted what they count
 * @param place the frame that a person looks at first, or empty
 */
public record Problem(
        Outcome outcome,
        Outcome counted,
        String type,
        @Nullable String message,
        String trace,
        String place) {}
