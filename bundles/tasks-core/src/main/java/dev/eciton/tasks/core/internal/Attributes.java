package dev.eciton.tasks.core.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Condition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks on what a build file gave an element. */
public final class Attributes {
    private Attributes() {}

    /** Gives the value of an attribute, or fails with a message if it was not set. */
    public static <T> T required(@Nullable T value, String message) {
        if (value == null) {
            throw new BuildException(message);
        }
        return value;
    }

    /** Gives the only nested element, or fails with one message if there is none and with another if there are more. */
    public static <T> T single(List<T> nested, String ifNone, String ifMore) {
        if (nested.size() != 1) {
            throw new BuildException(nested.isEmpty() ? ifNone : ifMore);
        }
        return nested.get(0);
    }

    /** Gives the only condition of an element. */
    public static Condition oneCondition(List<Condition> nested, String element) {
        return single(
                nested,
                "<" + element + "> holds no condition: nest one in it",
                "<" + element + "> holds more than one condition: join them with <and> or <or>");
    }

    /** Gives a prefix for property names with its final dot, or the empty string for none. */
    public static String dotted(@Nullable String prefix) {
        if (prefix == null) {
            return "";
        }
        return prefix.endsWith(".") ? prefix : prefix + ".";
    }
}
