package dev.eciton.engine.internal.common;

import dev.eciton.api.BuildException;
import java.time.Duration;
import java.util.Map;

/**
 * The engine's limits and timeouts, as docs/limits.md lists them.
 *
 * @param stallTimeout how long a build may go with no task starting or finishing; zero for ever
 */
public record Settings(
        int fileSize,
        int elementCount,
        int elementDepth,
        int entityCount,
        int valueSize,
        int macroDepth,
        int importDepth,
        int subBuildDepth,
        Duration cancelGrace,
        Duration stallTimeout,
        boolean leftThreadFails) {
    private static final int MEGA = 1 << 20;

    /** Reads Config Admin's properties. A key that is absent has its default. */
    public static Settings of(Map<String, ?> values) {
        return new Settings(
                number(values, "limit.file.size", 16 * MEGA),
                number(values, "limit.element.count", 400_000),
                number(values, "limit.element.depth", 500),
                number(values, "limit.entity.count", 100_000),
                number(values, "limit.value.size", 16 * MEGA),
                number(values, "limit.macro.depth", 2000),
                number(values, "limit.import.depth", 100),
                number(values, "limit.subbuild.depth", 2000),
                Duration.ofSeconds(number(values, "cancel.grace.seconds", 3)),
                Duration.ofSeconds(number(values, "stall.timeout.seconds", 0)),
                number(values, "left.thread.fails", 0) != 0);
    }

    private static int number(Map<String, ?> values, String key, int fallback) {
        Object value = values.get(key);
        if (value == null) {
            return fallback;
        }
        String text = value.toString().trim();
        if (!text.matches("[0-9]{1,9}")) {
            throw new BuildException(
                    "The engine setting " + key + " must be a whole number from 0 to 999999999, not \"" + text + "\"");
        }
        return Integer.parseInt(text);
    }

    /** The refusal for something that is past a limit. */
    public static BuildException exceeded(String what, int limit, String key) {
        return new BuildException(what + ": the limit is " + limit)
                .withHint("If that is intended, raise the engine setting " + key + ".");
    }
}
