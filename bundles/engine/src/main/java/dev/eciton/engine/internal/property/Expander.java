package dev.eciton.engine.internal.property;

import dev.eciton.api.BuildException;
import dev.eciton.engine.internal.common.Settings;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Expands {@code ${name}} and {@code $$} in text. Values are not expanded again. */
public final class Expander {
    private Expander() {}

    /** Gives a string, or the value itself where the text is a single reference. */
    public static Object expand(String text, Function<String, @Nullable Object> values, int sizeLimit) {
        int dollar = text.indexOf('$');
        if (dollar < 0) {
            return text;
        }
        StringBuilder result = new StringBuilder();
        int done = 0;
        while (dollar >= 0 && dollar + 1 < text.length()) {
            result.append(text, done, dollar);
            char next = text.charAt(dollar + 1);
            if (next == '{' && dollar + 2 < text.length()) {
                int close = text.indexOf('}', dollar);
                if (close < 0) {
                    throw new BuildException("A property's name is not closed in " + text.substring(dollar))
                            .withHint("Close it with }, or write $${ for the characters ${.");
                }
                done = close + 1;
                Object value = values.apply(text.substring(dollar + 2, close));
                if (value != null && dollar == 0 && done == text.length()) {
                    return value;
                }
                append(result, value == null ? text.substring(dollar, done) : value.toString(), sizeLimit);
            } else {
                result.append('$');
                done = dollar + (next == '$' ? 2 : 1);
            }
            dollar = text.indexOf('$', done);
        }
        return result.append(text, done, text.length()).toString();
    }

    /** Appends a value, unless that takes the result past the limit. */
    public static void append(StringBuilder result, String value, int sizeLimit) {
        if ((long) result.length() + value.length() > sizeLimit) {
            throw Settings.exceeded("A value expands to too many characters", sizeLimit, "limit.value.size");
        }
        result.append(value);
    }
}
