package dev.eciton.tasks.core.internal;

import dev.eciton.api.BuildException;
import java.text.SimpleDateFormat;
import java.util.Locale;

/** Makes date formats from the patterns that build files give. */
public final class DatePatterns {
    private DatePatterns() {}

    public static SimpleDateFormat format(String pattern, Locale locale) {
        try {
            return new SimpleDateFormat(pattern, locale);
        } catch (IllegalArgumentException e) {
            throw new BuildException("Invalid date pattern \"" + pattern + "\": " + e.getMessage(), e);
        }
    }
}
